/**
 * What the file in front costs: the readout, the table, the heat map's figures and the advice. It
 * prices the {@code vulkan} shader that ships, never the preview's. All compiling and measuring is
 * on workers; none starts during a drag, and none while nothing changes. A figure is shown with
 * where it comes from, and is only ever subtracted from one of its own kind.
 */
@NullMarked
package dev.noodler.ui.cost;

import org.jspecify.annotations.NullMarked;
