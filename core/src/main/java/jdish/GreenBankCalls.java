package jdish;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import jdish.internal.base.JdishException;
import jdish.internal.calibrate.Feeds;
import jdish.internal.calibrate.Scale;
import jdish.internal.greenbank.Session;
import jdish.internal.greenbank.Switching;
import jdish.internal.handle.Call;
import jdish.internal.table.IntField;
import jdish.internal.table.Table;
import jdish.options.Option;

/** Turns the options of the Green Bank commands into calibrations. */
final class GreenBankCalls {
    private GreenBankCalls() {}

    static Call accept(String name, String own, Option... options) {
        return Call.of(name).accept(("scan ifnum plnum fdnum intnum " + own).strip(), options);
    }

    static Call acceptSwitched(String name, String own, Option... options) {
        return accept(name, "smoothref tsys units tau apEff " + own, options);
    }

    static Session session(Table table, Call call) {
        Map<IntField, List<Integer>> wanted = new EnumMap<>(IntField.class);
        Session.OPTIONS.forEach((field, option) -> {
            if (call.has(option) && call.integers(option).isEmpty()) {
                throw new JdishException(option + " is an empty list");
            } else if (call.has(option)) {
                wanted.put(field, call.integers(option));
            }
        });
        return new Session(table, wanted);
    }

    static Switching switching(Table table, Call call) {
        return new Switching(session(table, call), call.integer("smoothref", 1), call.numbers("tsys"));
    }

    static Scantable calibrate(Verbs.Group self, Call call, Function<Switching, Table> mode) {
        return Verbs.derive(
                self,
                call,
                table -> call.choice("units", Scale.TA)
                        .from(
                                Feeds.summed(mode.apply(switching(table, call))),
                                call.number("tau"),
                                call.number("apEff")));
    }

    static int oneScan(Call call) {
        if (call.integers("scan").size() != 1) {
            throw new JdishException("give one scan, as in scan=10");
        }
        return call.integers("scan").get(0);
    }
}
