package org.territorydispatch.links;

import com.google.zxing.BarcodeFormat;
import com.google.zxing.EncodeHintType;
import com.google.zxing.WriterException;
import com.google.zxing.common.BitMatrix;
import com.google.zxing.qrcode.QRCodeWriter;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Map;
import org.territorydispatch.platform.Problem;

/** Draws a link for a route sheet. */
final class QrCodes {
    private QrCodes() {}

    /** An SVG image as a {@code data:} URI, with the white margin that scanners need. */
    static String dataUri(String url) {
        BitMatrix modules = encode(url);
        var path = new StringBuilder();
        for (int y = 0; y < modules.getHeight(); y++) {
            int x = 0;
            while (x < modules.getWidth()) {
                int start = x;
                while (x < modules.getWidth() && modules.get(x, y) == modules.get(start, y)) {
                    x++;
                }
                if (modules.get(start, y)) {
                    path.append("M" + start + " " + y + "H" + x + "v1H" + start + "z");
                }
            }
        }
        String svg = """
                <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 %1$s %1$s" shape-rendering="crispEdges">\
                <rect width="%1$s" height="%1$s" fill="#fff"/><path d="%2$s"/></svg>""".formatted(modules.getWidth(), path);
        return "data:image/svg+xml;base64," + Base64.getEncoder().encodeToString(svg.getBytes(StandardCharsets.UTF_8));
    }

    private static BitMatrix encode(String url) {
        try {
            return new QRCodeWriter()
                    .encode(
                            url,
                            BarcodeFormat.QR_CODE,
                            0,
                            0,
                            Map.of(EncodeHintType.ERROR_CORRECTION, ErrorCorrectionLevel.M));
        } catch (WriterException e) {
            throw Problem.invalid(
                    "header Host",
                    "The service's address is too long for a QR code. Set DISPATCH_PUBLIC_URL to a shorter one.");
        }
    }
}
