package org.refscope.codec.format.mpeg4;

import java.util.List;
import java.util.Optional;
import org.refscope.codec.format.anchor.CodedFrame;
import org.refscope.codec.format.anchor.MacroblockAnalyzer;
import org.refscope.codec.format.anchor.MacroblockReader;
import org.refscope.codec.model.AnchorReference;
import org.refscope.codec.model.CodedPictures;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Structure;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.NalSplitter;
import org.refscope.codec.support.bits.NalUnit;
import org.refscope.codec.support.bits.StreamException;

/** Finds a picture's VOP again, and has its macroblocks parsed. */
public final class Mpeg4Analyzer extends MacroblockAnalyzer {

  public Mpeg4Analyzer(CodedPictures stream) {
    super(stream);
  }

  @Override
  protected void parse(Picture picture, MacroblockReader reader) {
    VopState state = VopState.of(picture);
    Optional<String> tool = state.layer().unparsedTool();
    if (tool.isPresent()) {
      throw new StreamException("Refscope does not parse macroblocks with " + tool.get());
    }
    List<NalUnit> units = NalSplitter.splitUnescaped(picture.location().read(stream));
    BitReader bits = units.get(units.size() - 1).plainPayload();
    VopHeader header = new VopHeader(bits, state.layer());
    reader.beginData(bits);
    if (!header.coded) {
      return;
    }
    Vop vop = new Vop(state.layer(), header, reader);
    if (header.kind != CodedFrame.Kind.B) {
      new PacketParser(vop, new AnchorParser(vop)).parse();
      return;
    }
    // A B picture leaves out what its backward anchor skips, and scales that anchor's vectors.
    AnchorReference backward = reader.map().referenceOf(1, Structure.FRAME);
    if (backward == null
        || state.ticks() <= state.span().past()
        || state.ticks() >= state.span().future()) {
      throw new StreamException(
          "it needs the macroblocks of its backward anchor, which is missing");
    }
    new PacketParser(vop, new BParser(vop, blocks(backward.picture()), state)).parse();
  }
}
