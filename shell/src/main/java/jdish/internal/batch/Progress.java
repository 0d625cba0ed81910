package jdish.internal.batch;

/** Says how far a batch is, and names each failure. */
final class Progress {
    private final int total;
    private int count;

    Progress(int total) {
        this.total = total;
    }

    synchronized void finished(Folder.Item item, Outcome outcome) {
        count++;
        System.out.println("[" + count + "/" + total + "] " + item.name() + (outcome.failed() ? " failed" : " ok"));
        if (outcome.failed()) {
            complain(item, outcome);
        }
    }

    static void complain(Folder.Item item, Outcome outcome) {
        System.err.println((item.input() + ": " + outcome.error()).replaceAll("\\p{Cntrl}", "?"));
    }
}
