package org.twobend.verify.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.twobend.verify.claim.Claim;
import org.twobend.verify.claim.Text;
import org.twobend.verify.exact.Point;

/** The geometric claims that a certificate or the caller states. It is filled once, and then only read. */
public final class StatedClaims {
    /**
     * The keys of the object {@code claims} that are refused outside it. A later key cannot join them, since earlier
     * checkers certified a file that has it there.
     */
    static final List<String> KEYS =
            List.of("max-crossings", "max-bends", "max-slopes", "right-angles", "class", "angles");

    private static final String FACES = "faces";

    public Optional<Integer> maxCrossings = Optional.empty();
    /** Without it, an edge with c crossings may have max(2, 2c) bends. */
    public Optional<Integer> maxBends = Optional.empty();
    /** The set S. */
    public Optional<List<Point>> slopes = Optional.empty();

    public Optional<Integer> maxSlopes = Optional.empty();
    public boolean rightAngles;
    /** {@link Claim#IC} or {@link Claim#NIC}. */
    public Optional<Claim> crossingClass = Optional.empty();
    /** One for each direction of S. Only a certificate states them. */
    public Optional<List<StatedAngle>> angles = Optional.empty();
    /** Only a certificate states it. */
    public boolean faces;

    /** The number of crossings that an edge may have. */
    public int k() {
        return maxCrossings.orElse(1);
    }

    /** These claims, and those of the others that have no namesake here. */
    public StatedClaims over(StatedClaims others) {
        StatedClaims both = new StatedClaims();
        both.maxCrossings = maxCrossings.or(() -> others.maxCrossings);
        both.maxBends = maxBends.or(() -> others.maxBends);
        both.slopes = slopes.or(() -> others.slopes);
        both.maxSlopes = maxSlopes.or(() -> others.maxSlopes);
        both.rightAngles = rightAngles || others.rightAngles;
        both.crossingClass = crossingClass.or(() -> others.crossingClass);
        both.angles = angles.or(() -> others.angles);
        both.faces = faces || others.faces;
        return both;
    }

    /** Those that are stated, each named as its option is. */
    public List<String> names() {
        List<String> names = new ArrayList<>();
        if (maxCrossings.isPresent()) names.add("max-crossings");
        if (maxBends.isPresent()) names.add("max-bends");
        if (slopes.isPresent()) names.add("slopes");
        if (maxSlopes.isPresent()) names.add("max-slopes");
        if (rightAngles) names.add("right-angles");
        if (crossingClass.isPresent()) names.add("class");
        return names;
    }

    /** Reads the object {@code claims}. An unknown key is refused, since it would pass for checked. */
    void read(Json json) throws IOException {
        Json.Members members = json.beginObject();
        while (members.next()) {
            switch (members.key()) {
                case "max-crossings" -> maxCrossings = Optional.of(json.count());
                case "max-bends" -> maxBends = Optional.of(json.count());
                case "max-slopes" -> maxSlopes = Optional.of(json.count());
                case "right-angles" -> rightAngles = json.truth();
                case "class" -> crossingClass = Optional.of(readClass(json));
                case "angles" -> angles = Optional.of(StatedAngle.readAll(json));
                case FACES -> faces = json.truth();
                default -> {
                    String known = String.join(", ", KEYS) + ", " + FACES;
                    throw json.refusal("unknown claim " + Text.quote(members.key()) + "; this checker knows " + known);
                }
            }
        }
    }

    private static Claim readClass(Json json) throws IOException {
        return switch (json.string()) {
            case "ic" -> Claim.IC;
            case "nic" -> Claim.NIC;
            default -> throw json.refusal("expected ic or nic");
        };
    }
}
