package org.refscope.codec.format.h264.svc.parse;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.refscope.codec.format.h264.parse.Derivation;
import org.refscope.codec.format.h264.parse.MacroblockReport;
import org.refscope.codec.format.h264.parse.ParsedPicture;
import org.refscope.codec.format.h264.syntax.LayerHeader;
import org.refscope.codec.format.trace.SyntaxTrace;
import org.refscope.codec.model.BlockMode;
import org.refscope.codec.model.BlockReport;
import org.refscope.codec.model.BufferEntry;
import org.refscope.codec.model.CodedElement;
import org.refscope.codec.model.Reference;

/** Explains a block of an SVC picture: what it is in the end, and what each layer did to it. */
final class LayerReport {
  private LayerReport() {}

  /** {@code derivations} are by DQId. */
  static BlockReport of(LayerStack stack, Map<Integer, Derivation> derivations, int x, int y) {
    List<BlockReport.Step> steps = new ArrayList<>();
    List<BlockReport.Coefficients> coefficients = new ArrayList<>();
    int bitsBelow = 0;
    for (ParsedLayer layer : stack.layers()) {
      Derivation derivation = requireNonNull(derivations.get(layer.id()));
      if (!layer.codes(derivation.mb)) {
        steps.add(
            new BlockReport.Step(
                "Layer " + layer.label() + " does not have this macroblock.",
                "layer representation, G.8.1.3.1"));
        continue;
      }
      BlockReport own = report(stack, layer, x, y, derivation.steps());
      steps.add(heading(layer, derivation.mb, own, own.bits() - bitsBelow));
      steps.addAll(own.derivation());
      own.coefficients().stream()
          .map(
              block ->
                  new BlockReport.Coefficients(
                      layer.label() + " " + block.name(), block.columns(), block.levels()))
          .forEach(coefficients::add);
      bitsBelow = own.bits();
    }
    BlockReport top = report(stack, stack.top(), x, y, List.of());
    if (top.mode() == BlockMode.LOST) {
      return top;
    }
    if (top.motion().stream().anyMatch(LayerReport::pointsToBase)) {
      steps.add(
          new BlockReport.Step(
              "This key picture is predicted from base representations, so lost quality layers of earlier pictures cannot reach it.",
              "use_ref_base_pic_flag, G.8.2.2"));
    }
    return new BlockReport(
        top.block(),
        top.partition(),
        top.structure(),
        top.samples(),
        top.type(),
        top.mode(),
        top.qp(),
        top.bits(),
        top.slice(),
        top.motion(),
        List.of(),
        steps,
        coefficients,
        null);
  }

  /** The watched macroblock's syntax elements, grouped by layer. {@code traces} are by DQId. */
  static List<CodedElement> elements(LayerStack stack, Map<Integer, SyntaxTrace> traces) {
    List<CodedElement> elements = new ArrayList<>();
    for (ParsedLayer layer : stack.layers()) {
      for (CodedElement own : requireNonNull(traces.get(layer.id())).elements()) {
        String group = ("Layer " + layer.label() + " " + own.transformBlock()).strip();
        elements.add(new CodedElement(group, own.name(), own.value(), own.kind(), own.bits()));
      }
    }
    return elements;
  }

  private static BlockReport report(
      LayerStack stack, ParsedLayer layer, int x, int y, List<BlockReport.Step> steps) {
    return new MacroblockReport(new ParsedPicture(stack.picture(), List.of(layer.map())), x, y)
        .with(steps);
  }

  private static BlockReport.Step heading(ParsedLayer layer, int mb, BlockReport own, int bits) {
    LayerHeader header = layer.map().slice(mb).header.layer;
    String range = "";
    if (header.splitsCoefficients()) {
      range =
          header.scanEnd < header.scanStart
              ? " Its slice codes no coefficients."
              : " Its slice codes only scan positions "
                  + header.scanStart
                  + " to "
                  + header.scanEnd
                  + ".";
    }
    return new BlockReport.Step(
        "Layer "
            + layer.label()
            + ": "
            + own.type()
            + ", QP "
            + own.qp()
            + ", "
            + bits
            + (bits == 1 ? " bit." : " bits.")
            + range,
        layer.id() == 0 ? "base layer, 7.3.5" : "macroblock layer in scalable extension, G.7.3.6");
  }

  private static boolean pointsToBase(BlockReport.Motion motion) {
    return motion.reference() instanceof Reference reference
        && reference.entry().role() == BufferEntry.Role.BASE;
  }
}
