package dev.noodler.review.driver;

import static dev.noodler.review.driver.Refusal.check;
import static org.lwjgl.vulkan.KHRPipelineExecutableProperties.vkGetPipelineExecutableInternalRepresentationsKHR;
import static org.lwjgl.vulkan.KHRPipelineExecutableProperties.vkGetPipelineExecutablePropertiesKHR;
import static org.lwjgl.vulkan.KHRPipelineExecutableProperties.vkGetPipelineExecutableStatisticsKHR;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.HashMap;
import java.util.Map;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.vulkan.VkDevice;
import org.lwjgl.vulkan.VkPipelineExecutableInfoKHR;
import org.lwjgl.vulkan.VkPipelineExecutableInternalRepresentationKHR;
import org.lwjgl.vulkan.VkPipelineExecutablePropertiesKHR;
import org.lwjgl.vulkan.VkPipelineExecutableStatisticKHR;
import org.lwjgl.vulkan.VkPipelineInfoKHR;

/** Asks the driver about the stages of a pipeline. */
record Executables(VkDevice device, long pipeline) {
  private static final String ASSEMBLY = "Assembly";

  /** The stage is one of Vulkan's bits. */
  Answer.Executable of(int stage, boolean disassemble) {
    try (MemoryStack stack = MemoryStack.stackPush()) {
      VkPipelineExecutableInfoKHR which =
          VkPipelineExecutableInfoKHR.calloc(stack)
              .sType$Default()
              .pipeline(pipeline)
              .executableIndex(indexOf(stack, stage));
      return new Answer.Executable(
          statistics(stack, which), disassemble ? disassembly(stack, which) : "");
    }
  }

  private int indexOf(MemoryStack stack, int stage) {
    VkPipelineInfoKHR which = VkPipelineInfoKHR.calloc(stack).sType$Default().pipeline(pipeline);
    IntBuffer count = stack.ints(0);
    check(vkGetPipelineExecutablePropertiesKHR(device, which, count, null));
    VkPipelineExecutablePropertiesKHR.Buffer all =
        VkPipelineExecutablePropertiesKHR.calloc(count.get(0), stack);
    all.forEach(VkPipelineExecutablePropertiesKHR::sType$Default);
    check(vkGetPipelineExecutablePropertiesKHR(device, which, count, all));
    for (int i = 0; i < all.limit(); i++) {
      if ((all.get(i).stages() & stage) != 0) {
        return i;
      }
    }
    throw new Refusal("the driver has left out a stage");
  }

  private Map<String, Long> statistics(MemoryStack stack, VkPipelineExecutableInfoKHR which) {
    IntBuffer count = stack.ints(0);
    check(vkGetPipelineExecutableStatisticsKHR(device, which, count, null));
    VkPipelineExecutableStatisticKHR.Buffer all =
        VkPipelineExecutableStatisticKHR.calloc(count.get(0), stack);
    all.forEach(VkPipelineExecutableStatisticKHR::sType$Default);
    check(vkGetPipelineExecutableStatisticsKHR(device, which, count, all));
    Map<String, Long> values = new HashMap<>();
    all.forEach(statistic -> values.put(statistic.nameString(), statistic.value().u64()));
    return values;
  }

  /** Three calls: for the number of texts, for their sizes, and for the one that is wanted. */
  private String disassembly(MemoryStack stack, VkPipelineExecutableInfoKHR which) {
    IntBuffer count = stack.ints(0);
    check(vkGetPipelineExecutableInternalRepresentationsKHR(device, which, count, null));
    VkPipelineExecutableInternalRepresentationKHR.Buffer all =
        VkPipelineExecutableInternalRepresentationKHR.calloc(count.get(0), stack);
    all.forEach(VkPipelineExecutableInternalRepresentationKHR::sType$Default);
    check(vkGetPipelineExecutableInternalRepresentationsKHR(device, which, count, all));
    for (VkPipelineExecutableInternalRepresentationKHR each : all) {
      if (each.nameString().equals(ASSEMBLY) && each.dataSize() > 0) {
        ByteBuffer text = MemoryUtil.memCalloc(Math.toIntExact(each.dataSize()) + 1);
        try {
          // LWJGL has no setter for this member.
          MemoryUtil.memPutAddress(
              each.address() + VkPipelineExecutableInternalRepresentationKHR.PDATA,
              MemoryUtil.memAddress(text));
          check(vkGetPipelineExecutableInternalRepresentationsKHR(device, which, count, all));
          return MemoryUtil.memUTF8(MemoryUtil.memAddress(text));
        } finally {
          MemoryUtil.memFree(text);
        }
      }
    }
    return "";
  }
}
