package org.clockface.heuristics.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.clockface.heuristics.internal.engine.Strategy.Job;
import org.jspecify.annotations.Nullable;

/**
 * A population for one end of a front, in the first stage of {@link FrontGenetics}. Good solutions at the ends are good
 * starts for every other point, and a front that grows from them shows what spending buys, and not what more search
 * does. If the end is out of reach, as spending nothing may be, it gets only one job.
 */
final class FrontEnd {
    private static final int FEWEST_MEMBERS = 8;
    private static final int MOST_MEMBERS = 400;
    private static final int IDLE_CHILDREN_PER_PIECE = 50;

    private final Engine<?> engine;
    private final Aim aim;
    private final Schedule schedule;
    private final List<Member> founders = new ArrayList<>();
    private @Nullable Population population;
    private long leastValue = Long.MAX_VALUE;
    private long idleJobs;

    /** The shares of the budget by which founding ends, and by which breeding does. */
    record Schedule(double lastFoundingProgress, double lastProgress) {}

    /** The aim is the last objective within some limits. */
    FrontEnd(Engine<?> engine, Aim aim, Schedule schedule) {
        this.engine = engine;
        this.aim = aim;
        this.schedule = schedule;
        engine.given().stream().filter(this::isWithinLimits).forEach(founders::add);
    }

    /** Whether it is within reach, has time left, and still gains. */
    boolean wantsJobs() {
        boolean isOutOfReach = idleJobs > 0 && founders.isEmpty();
        return !isOutOfReach
                && engine.progress() <= schedule.lastProgress()
                && idleJobs <= (long) IDLE_CHILDREN_PER_PIECE * engine.pieceCount();
    }

    /** A founder, or a child whose father is the guest if there is one. */
    Job next(Breeding breeding, Optional<Member> guest, RandomGenerator random) {
        if (population == null && hasEnoughFounders()) {
            population = new Population(founders, engine::distance);
        }
        if (population == null) {
            return new Job(Operators.founder(aim, FrontGenetics.founding(engine)), this::admit);
        }
        Member mother = population.anyMember(random);
        Member father = guest.orElse(population.anyMember(random));
        return new Job(breeding.of(mother, father, aim, random), this::admit);
    }

    /** Empty until the population is founded. */
    Optional<Member> anyMember(RandomGenerator random) {
        return Optional.ofNullable(population).map(members -> members.anyMember(random));
    }

    /** How a child is made of two parents. */
    @FunctionalInterface
    interface Breeding {
        Strategy.Work of(Member mother, Member father, Aim aim, RandomGenerator random);
    }

    private boolean hasEnoughFounders() {
        return founders.size() >= Math.min(MOST_MEMBERS, FEWEST_MEMBERS + engine.pieceCount())
                || (founders.size() >= FEWEST_MEMBERS && engine.progress() > schedule.lastFoundingProgress());
    }

    private void admit(Member member) {
        idleJobs++;
        if (!isWithinLimits(member)) {
            return;
        }
        if (member.values().last() < leastValue) {
            leastValue = member.values().last();
            idleJobs = 0;
        }
        if (population == null) {
            founders.add(member);
        } else {
            population.admit(member, Math.min(1, engine.progress() / schedule.lastProgress()));
        }
    }

    private boolean isWithinLimits(Member member) {
        return member.isFeasible() && aim.excess(member.values()::get) == 0;
    }
}
