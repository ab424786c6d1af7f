package org.twobend.picture.format;

import java.util.List;
import org.twobend.picture.scene.Canvas;
import org.twobend.picture.scene.Pen;
import org.twobend.picture.scene.Sheet;
import org.twobend.picture.scene.Spot;
import org.twobend.picture.scene.Stamp;
import org.twobend.picture.scene.Text;

/** Plain SVG 1.1, with a named group for each layer. */
public final class Svg implements Canvas {
    private final Output out;

    private Svg(Output out) {
        this.out = out;
    }

    public static void write(Sheet sheet, Output out) {
        out.print("""
                <?xml version="1.0" encoding="UTF-8"?>
                <svg xmlns="http://www.w3.org/2000/svg" width="@pt" height="@pt" viewBox="0 0 @ @" \
                font-family="Helvetica, Arial, Liberation Sans, Nimbus Sans, sans-serif" stroke-linecap="round" stroke-linejoin="round">
                <desc>@</desc>
                <rect width="100%" height="100%" fill="#ffffff"/>
                """, sheet.width(), sheet.height(), sheet.width(), sheet.height(), Xml.escape(sheet.verdict()));
        sheet.paint(new Svg(out));
        out.print("</svg>\n");
    }

    @Override
    public void layer(String name, Runnable content) {
        out.print("<g class=\"@\" fill=\"none\">\n", name);
        content.run();
        out.print("</g>\n");
    }

    @Override
    public void line(List<Spot> spots, Pen pen) {
        String lead = "<path d=\"M";
        for (Spot spot : spots) {
            out.print("@@ @", lead, spot.x(), spot.y());
            lead = "L";
        }
        out.print("\" stroke=\"@\" stroke-width=\"@\"", pen.ink().hex(), pen.width());
        if (!pen.dashes().isEmpty()) {
            out.print(
                    " stroke-dasharray=\"@ @\"",
                    pen.dashes().get(0),
                    pen.dashes().get(1));
        }
        out.print("/>\n");
    }

    @Override
    public void shape(Spot centre, double radius, Stamp stamp) {
        if (stamp.form() == Stamp.Form.DISC) {
            out.print("<circle cx=\"@\" cy=\"@\" r=\"@\"", centre.x(), centre.y(), radius);
        } else {
            Spot corner = centre.plus(-radius, -radius);
            out.print("<rect x=\"@\" y=\"@\" width=\"@\" height=\"@\"", corner.x(), corner.y(), 2 * radius, 2 * radius);
        }
        out.print(
                " fill=\"@\" stroke=\"@\" stroke-width=\"@\"/>\n",
                stamp.fill().hex(),
                stamp.rim().hex(),
                Stamp.RIM);
    }

    @Override
    public void text(Text text) {
        out.print(
                "<text x=\"@\" y=\"@\" font-size=\"@\" text-anchor=\"@\" fill=\"@\">",
                text.at().x(),
                text.at().y(),
                text.size(),
                text.anchor().pick("start", "middle", "end"),
                text.ink().hex());
        if (text.lettering().formula().isPresent()) {
            text.spans().forEach(this::span);
        } else {
            out.print("@", Xml.escape(text.content()));
        }
        out.print("</text>\n");
    }

    /** SVG would drop a space at either end, unless it is one that does not break. */
    private void span(Text.Span span) {
        out.print(
                "<tspan x=\"@\" y=\"@\" font-size=\"@\" text-anchor=\"middle\"@>@</tspan>",
                span.at().x(),
                span.at().y(),
                span.size(),
                span.italic() ? " font-style=\"italic\"" : "",
                Xml.escape(span.content().replace(' ', '\u00a0')));
    }
}
