package org.seatproof.bench;

import java.io.File;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;

/**
 * Does what BAZI's command line does, but repeats it for three seconds and prints the median time, so that BAZI is
 * measured warm and without the start of Java or the reading of its file. BAZI is no dependency, hence the reflection.
 */
public final class WarmBazi {
    static final String DRIVER = "de.uni.augsburg.bazi.driver.";
    private static final double MILLIS_REPEATED = 3000;

    private WarmBazi() {}

    public static void main(String[] arguments) throws ReflectiveOperationException {
        var calculation = Class.forName(DRIVER + "Calculation");
        calculation.getField("isCommandLineBazi").set(null, true);
        var logger = Class.forName("org.apache.log4j.Logger")
                .getMethod("getRootLogger")
                .invoke(null);
        call(
                logger,
                "setLevel",
                Class.forName("org.apache.log4j.Level").getField("OFF").get(null));
        var times = new ArrayList<Double>();
        var report = "";
        for (double spent = 0; spent < MILLIS_REPEATED; spent += times.get(times.size() - 1)) {
            var input = call(create("FileIO"), "open", new File(arguments[0]));
            var run = calculation
                    .getConstructor(Class.forName(DRIVER + "AbstractInputData"))
                    .newInstance(input);
            for (var listener : List.of("IterationListener", "MethodListener", "PermutationsCommunicator")) {
                call(run, "set" + listener, create("Calculation$Dummy" + listener));
            }
            long start = System.nanoTime();
            report = (String) call(run, "calculate");
            times.add((System.nanoTime() - start) / 1e6);
        }
        Collections.sort(times);
        System.out.println("millis " + times.get(times.size() / 2) + "\nseats " + seats(report));
        System.exit(0);
    }

    /** The report's last table has a line for each party: its name, its seats, and votes and seats by district. */
    static String seats(String report) {
        var lines = report.substring(report.indexOf("[DivStd]"))
                .lines()
                .filter(line -> line.startsWith("\""))
                .map(line -> line.strip().split("\\s+", -1))
                .toList();
        var seats = new StringJoiner(" ");
        for (int column = 3; column < lines.get(0).length; column += 2) {
            for (var line : lines) {
                seats.add(line[column]);
            }
        }
        return seats.toString();
    }

    private static Object create(String name) throws ReflectiveOperationException {
        var constructor = Class.forName(DRIVER + name).getDeclaredConstructor();
        constructor.setAccessible(true);
        return constructor.newInstance();
    }

    private static Object call(Object target, String name, Object... arguments) throws ReflectiveOperationException {
        for (var method : target.getClass().getMethods()) {
            if (method.getName().equals(name)
                    && method.getParameterCount() == arguments.length
                    && (arguments.length == 0 || method.getParameterTypes()[0].isInstance(arguments[0]))) {
                return method.invoke(target, arguments);
            }
        }
        throw new NoSuchMethodException(name);
    }
}
