package org.twobend.verify.refutation;

import java.io.IOException;
import org.twobend.verify.claim.Text;

/** The first two records. */
record Header(boolean hasVersion2, DrawingClass drawingClass) {
    static Header read(Lines lines) throws IOException {
        if (!lines.nextIs(Refutation.FORMAT)) throw Line.refusal(1, "a refutation starts with " + Refutation.FORMAT);
        Line line = lines.next();
        if (line.lineNumber != 1) throw line.refusal(Refutation.FORMAT + " must stand in the first line");
        String version = line.field();
        if (!version.equals("1") && !version.equals("2"))
            throw line.refusal("this checker knows the versions 1 and 2, and not " + Text.quote(version));
        line.requireEnd();
        return new Header(version.equals("2"), DrawingClass.read(lines.expect("class")));
    }
}
