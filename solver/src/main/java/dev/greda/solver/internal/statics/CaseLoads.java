package dev.greda.solver.internal.statics;

import dev.greda.solver.internal.Interruption;
import dev.greda.solver.internal.element.LegLoads;
import dev.greda.solver.internal.geometry.Vec3;
import dev.greda.solver.internal.geometry.Wrench;
import dev.greda.solver.internal.load.Load;
import dev.greda.solver.internal.load.Loading;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The loads of one case, sorted by what they act on. */
public final class CaseLoads {
    private final Model model;
    private final List<Load> loads;
    private final Map<Integer, List<Load.OnChain>> byChain = new HashMap<>();
    private final Imposed imposed;
    private final Vec3 field;

    public CaseLoads(Model model, Loading loading) {
        this.model = model;
        loads = loading.loads();
        imposed = new Imposed(model);
        var acceleration = Vec3.ZERO;
        for (var load : loads) {
            if (load instanceof Load.Acceleration uniform) {
                acceleration = acceleration.plus(uniform.field());
            } else if (load instanceof Load.SupportMovement movement) {
                imposed.add(movement);
            } else if (load instanceof Load.Strain strain) {
                imposed.add(strain);
            } else if (load instanceof Load.OnChain onChain) {
                var known = byChain.get(Objects.checkIndex(
                        onChain.chain(), model.mesh().chains().size()));
                if (known == null) {
                    known = new ArrayList<>(1);
                    byChain.put(onChain.chain(), known);
                }
                known.add(onChain);
            }
        }
        imposed.close();
        field = acceleration;
    }

    /** Returns every load, with its factor applied. */
    public List<Load> all() {
        return loads;
    }

    public Imposed imposed() {
        return imposed;
    }

    boolean isLoaded(int chain) {
        return !weight(chain).isZero() || (!byChain.isEmpty() && byChain.containsKey(chain));
    }

    /** Returns the forces on each leg of a chain, its own weight included. */
    List<LegLoads> onLegs(int chain) {
        return LegLoads.of(model.mesh().path(chain), on(chain), weight(chain));
    }

    /** Returns the forces and moments that were put on a chain. */
    List<Load.OnChain> on(int chain) {
        return byChain.isEmpty() ? List.of() : byChain.getOrDefault(chain, List.of());
    }

    /** Returns the forces on the degrees of freedom that move them as all the loads do. */
    public double[] forces() {
        var mesh = model.mesh();
        var forces = new double[model.elements().size()];
        for (var load : loads) {
            if (load instanceof Load.NodeLoad node) {
                int first = 6 * Objects.checkIndex(node.node(), mesh.nodes().size());
                new Wrench(node.force(), node.moment()).through(node.arm()).addTo(forces, first);
            }
        }
        for (var mass : mesh.masses()) {
            field.times(mass.mass()).addTo(forces, 6 * mass.node());
        }
        for (int chain = 0; chain < mesh.chains().size(); chain++) {
            if (isLoaded(chain)) {
                Interruption.check();
                if (on(chain).isEmpty() && !mesh.chains().get(chain).kind().isAxial()) {
                    addWeight(chain, forces);
                } else {
                    addChain(chain, forces);
                }
            }
        }
        return forces;
    }

    /** Most members of a large frame carry only their own weight, which needs no sorting into legs. */
    private void addWeight(int index, double[] forces) {
        var elements = model.elements();
        var chain = model.mesh().chains().get(index);
        var intensity = chain.axes().toLocal(weight(index));
        for (int leg = 0; leg + 1 < chain.nodes().size(); leg++) {
            var segment = elements.segments().get(elements.segmentOf(index, leg));
            var ends = new double[12];
            LegLoads.addUniform(segment.beam().length(), intensity, ends);
            segment.addTo(forces, ends);
        }
    }

    Vec3 weight(int chain) {
        return field.isZero()
                ? field
                : field.times(model.mesh().chains().get(chain).massPerLength());
    }

    private void addChain(int index, double[] forces) {
        var elements = model.elements();
        var chain = model.mesh().chains().get(index);
        var legs = onLegs(index);
        for (int leg = 0; leg < legs.size(); leg++) {
            if (chain.kind().isAxial()) {
                var path = elements.mesh().path(index);
                var axes = path.axes(leg);
                var ends = legs.get(leg).onBarEnds();
                for (int side = 0; side < 2; side++) {
                    var local = Wrench.of(ends, 6 * side);
                    new Wrench(axes.toGlobal(local.force()), axes.toGlobal(local.moment()))
                            .through(path.arm(leg + side))
                            .addTo(forces, 6 * chain.nodes().get(leg + side));
                }
            } else if (!legs.get(leg).isEmpty()) {
                var segment = elements.segments().get(elements.segmentOf(index, leg));
                segment.addTo(forces, legs.get(leg).onBeamEnds(segment.beam()));
            }
        }
    }
}
