package jdish;

import java.util.List;
import java.util.stream.IntStream;
import jdish.internal.select.Selection;
import jdish.internal.select.View;
import jdish.internal.table.IntField;

/**
 * How much a scantable holds.
 *
 * @subject Counting
 */
interface Counts extends Verbs.Group {
    /**
     * The number of selected rows.
     *
     * @usage nrow()
     * @example s.nrow()
     */
    default int nrow() {
        return Verbs.rows(this).size();
    }

    /**
     * The number of selected scans.
     *
     * @usage nscan()
     * @example s.nscan()
     */
    default int nscan() {
        return getScanNos().length;
    }

    /**
     * The number of selected cycles, in all scans or in one.
     *
     * @usage ncycle([scanno])
     * @example raw.ncycle(0)
     */
    default int ncycle() {
        return Verbs.rows(this).groups(IntField.SCAN, IntField.CYCLE).size();
    }

    default int ncycle(int scanno) {
        return count(IntField.CYCLE, scanno);
    }

    /**
     * The number of beams in the whole scantable, or of those selected in one scan.
     *
     * @usage nbeam([scanno])
     * @example s.nbeam()
     */
    default int nbeam() {
        return Verbs.state(this).table().distinct(IntField.BEAM).length;
    }

    default int nbeam(int scanno) {
        return count(IntField.BEAM, scanno);
    }

    /**
     * The number of IFs in the whole scantable, or of those selected in one scan.
     *
     * @usage nif([scanno])
     * @example s.nif()
     */
    default int nif() {
        return Verbs.state(this).table().distinct(IntField.IF).length;
    }

    default int nif(int scanno) {
        return count(IntField.IF, scanno);
    }

    /**
     * The number of polarisations in the whole scantable, or of those selected in one scan.
     *
     * @usage npol([scanno])
     * @example s.npol()
     */
    default int npol() {
        return Verbs.state(this).table().distinct(IntField.POL).length;
    }

    default int npol(int scanno) {
        return count(IntField.POL, scanno);
    }

    /**
     * The number of channels in the first selected row, or in one IF.
     *
     * @usage nchan([ifno])
     * @example s.nchan()
     */
    default int nchan() {
        return Verbs.rows(this).row(0).channels();
    }

    default int nchan(int ifno) {
        return View.of(Verbs.state(this).table(), Selection.ALL.with(IntField.IF, List.of(ifno)))
                .rows()
                .row(0)
                .channels();
    }

    private int count(IntField field, int scan) {
        return View.of(Verbs.rows(this), Selection.ALL.with(IntField.SCAN, List.of(scan)))
                .rows()
                .distinct(field)
                .length;
    }

    /**
     * The numbers of the selected scans.
     *
     * @usage getscannos()
     * @example s.getscannos()
     */
    default int[] getScanNos() {
        return Verbs.rows(this).distinct(IntField.SCAN);
    }

    /**
     * The numbers of the selected cycles.
     *
     * @usage getcyclenos()
     * @example raw.getcyclenos()
     */
    default int[] getCycleNos() {
        return Verbs.rows(this).distinct(IntField.CYCLE);
    }

    /**
     * The numbers of the selected beams.
     *
     * @usage getbeamnos()
     * @example s.getbeamnos()
     */
    default int[] getBeamNos() {
        return Verbs.rows(this).distinct(IntField.BEAM);
    }

    /**
     * The numbers of the selected IFs.
     *
     * @usage getifnos()
     * @example s.getifnos()
     */
    default int[] getIfNos() {
        return Verbs.rows(this).distinct(IntField.IF);
    }

    /**
     * The numbers of the selected polarisations.
     *
     * @usage getpolnos()
     * @example s.getpolnos()
     */
    default int[] getPolNos() {
        return Verbs.rows(this).distinct(IntField.POL);
    }

    /**
     * The numbers of the selected rest frequencies, which count from 0 in the order of the rows.
     *
     * @usage getmolnos()
     * @example s.getmolnos()
     */
    default int[] getMolNos() {
        return IntStream.range(0, ((Scantable) this).getRestFreqs().length).toArray();
    }

    /**
     * The scan number of a row. Mind the spelling: get_scan, with an underscore, copies scans.
     *
     * @usage getscan(rowno)
     * @example s.getscan(2)
     */
    default int getScanNo(int rowno) {
        return Verbs.rows(this).row(rowno).scan();
    }

    /**
     * The cycle number of a row.
     *
     * @usage getcycle(rowno)
     * @example raw.getcycle(2)
     */
    default int getCycle(int rowno) {
        return Verbs.rows(this).row(rowno).get(IntField.CYCLE);
    }

    /**
     * The beam number of a row.
     *
     * @usage getbeam(rowno)
     * @example s.getbeam(0)
     */
    default int getBeam(int rowno) {
        return Verbs.rows(this).row(rowno).get(IntField.BEAM);
    }

    /**
     * The IF number of a row.
     *
     * @usage getif(rowno)
     * @example s.getif(0)
     */
    default int getIf(int rowno) {
        return Verbs.rows(this).row(rowno).get(IntField.IF);
    }

    /**
     * The polarisation number of a row.
     *
     * @usage getpol(rowno)
     * @example s.getpol(1)
     */
    default int getPol(int rowno) {
        return Verbs.rows(this).row(rowno).get(IntField.POL);
    }
}
