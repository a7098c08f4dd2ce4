package dev.noodler.preview.render;

/**
 * One step in drawing the scene. It binds its own target, sets all the state that it needs, and
 * hands its pictures to later steps through the frame's {@link Engine}.
 */
interface Pass {
  void draw(Frame frame);
}
