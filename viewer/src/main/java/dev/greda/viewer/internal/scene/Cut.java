package dev.greda.viewer.internal.scene;

import dev.greda.section.internal.Section;
import dev.greda.section.internal.stress.SectionForces;
import dev.greda.solver.internal.geometry.InternalForce;
import dev.greda.solver.internal.result.MemberResult;
import java.util.function.ToDoubleFunction;

/** Reads forces that act together. At a jump, the larger of each force would give a stress that no section has. */
public final class Cut {
    private Cut() {}

    /** The forces at a distance along a member; at a jump, those of the side that is stressed more. */
    public static SectionForces at(Section section, MemberResult curves, double distance) {
        var before = forces(force -> curves.force(force).before(distance));
        var after = forces(force -> curves.force(force).after(distance));
        return before.equals(after) || vonMises(section, before) >= vonMises(section, after) ? before : after;
    }

    private static double vonMises(Section section, SectionForces forces) {
        return section.stresses().largest(forces).vonMises();
    }

    private static SectionForces forces(ToDoubleFunction<InternalForce> value) {
        return new SectionForces(
                value.applyAsDouble(InternalForce.N),
                value.applyAsDouble(InternalForce.VY),
                value.applyAsDouble(InternalForce.VZ),
                value.applyAsDouble(InternalForce.T),
                value.applyAsDouble(InternalForce.MY),
                value.applyAsDouble(InternalForce.MZ));
    }
}
