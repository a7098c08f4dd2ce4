package dev.noodler.review.driver;

import static org.lwjgl.vulkan.KHRPipelineExecutableProperties.VK_PIPELINE_CREATE_CAPTURE_INTERNAL_REPRESENTATIONS_BIT_KHR;
import static org.lwjgl.vulkan.KHRPipelineExecutableProperties.VK_PIPELINE_CREATE_CAPTURE_STATISTICS_BIT_KHR;

import java.util.List;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VK10;
import org.lwjgl.vulkan.VkGraphicsPipelineCreateInfo;
import org.lwjgl.vulkan.VkPipelineColorBlendAttachmentState;
import org.lwjgl.vulkan.VkPipelineColorBlendStateCreateInfo;
import org.lwjgl.vulkan.VkPipelineDynamicStateCreateInfo;
import org.lwjgl.vulkan.VkPipelineInputAssemblyStateCreateInfo;
import org.lwjgl.vulkan.VkPipelineMultisampleStateCreateInfo;
import org.lwjgl.vulkan.VkPipelineRasterizationStateCreateInfo;
import org.lwjgl.vulkan.VkPipelineRenderingCreateInfo;
import org.lwjgl.vulkan.VkPipelineShaderStageCreateInfo;
import org.lwjgl.vulkan.VkPipelineVertexInputStateCreateInfo;
import org.lwjgl.vulkan.VkPipelineViewportStateCreateInfo;
import org.lwjgl.vulkan.VkVertexInputAttributeDescription;
import org.lwjgl.vulkan.VkVertexInputBindingDescription;

/** The draw that shaders are measured in: float attributes, triangles, and one RGBA16F target. */
final class PipelineState {
  private static final int[] FORMATS_BY_WIDTH = {
    VK10.VK_FORMAT_UNDEFINED,
    VK10.VK_FORMAT_R32_SFLOAT,
    VK10.VK_FORMAT_R32G32_SFLOAT,
    VK10.VK_FORMAT_R32G32B32_SFLOAT,
    VK10.VK_FORMAT_R32G32B32A32_SFLOAT
  };
  private static final int ALL_CHANNELS = 0b1111;

  private PipelineState() {}

  static VkGraphicsPipelineCreateInfo.Buffer of(
      MemoryStack stack, Request request, long layout, long vertex, long fragment) {
    VkPipelineShaderStageCreateInfo.Buffer stages =
        VkPipelineShaderStageCreateInfo.calloc(2, stack);
    stages.forEach(stage -> stage.sType$Default().pName(stack.UTF8("main")));
    stages.get(0).stage(VK10.VK_SHADER_STAGE_VERTEX_BIT).module(vertex);
    stages.get(1).stage(VK10.VK_SHADER_STAGE_FRAGMENT_BIT).module(fragment);
    return VkGraphicsPipelineCreateInfo.calloc(1, stack)
        .sType$Default()
        .flags(
            VK_PIPELINE_CREATE_CAPTURE_STATISTICS_BIT_KHR
                | (request.disassemble()
                    ? VK_PIPELINE_CREATE_CAPTURE_INTERNAL_REPRESENTATIONS_BIT_KHR
                    : 0))
        .layout(layout)
        .pStages(stages)
        .pVertexInputState(attributes(stack, request.inputs()))
        .pInputAssemblyState(
            VkPipelineInputAssemblyStateCreateInfo.calloc(stack)
                .sType$Default()
                .topology(VK10.VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST))
        .pViewportState(
            VkPipelineViewportStateCreateInfo.calloc(stack)
                .sType$Default()
                .viewportCount(1)
                .scissorCount(1))
        .pDynamicState(
            VkPipelineDynamicStateCreateInfo.calloc(stack)
                .sType$Default()
                .pDynamicStates(
                    stack.ints(VK10.VK_DYNAMIC_STATE_VIEWPORT, VK10.VK_DYNAMIC_STATE_SCISSOR)))
        .pRasterizationState(
            VkPipelineRasterizationStateCreateInfo.calloc(stack).sType$Default().lineWidth(1))
        .pMultisampleState(
            VkPipelineMultisampleStateCreateInfo.calloc(stack)
                .sType$Default()
                .rasterizationSamples(VK10.VK_SAMPLE_COUNT_1_BIT))
        .pColorBlendState(
            VkPipelineColorBlendStateCreateInfo.calloc(stack)
                .sType$Default()
                .pAttachments(
                    VkPipelineColorBlendAttachmentState.calloc(1, stack)
                        .colorWriteMask(ALL_CHANNELS)))
        .pNext(
            VkPipelineRenderingCreateInfo.calloc(stack)
                .sType$Default()
                .pColorAttachmentFormats(stack.ints(VK10.VK_FORMAT_R16G16B16A16_SFLOAT))
                .address());
  }

  /** Two packed buffers: the mesh's, and the one that advances for each particle. */
  private static VkPipelineVertexInputStateCreateInfo attributes(
      MemoryStack stack, List<Request.Input> inputs) {
    VkVertexInputAttributeDescription.Buffer attributes =
        VkVertexInputAttributeDescription.calloc(inputs.size(), stack);
    VkVertexInputBindingDescription.Buffer buffers =
        VkVertexInputBindingDescription.calloc(2, stack);
    buffers.get(1).binding(1).inputRate(VK10.VK_VERTEX_INPUT_RATE_INSTANCE);
    for (int i = 0; i < inputs.size(); i++) {
      Request.Input input = inputs.get(i);
      VkVertexInputBindingDescription buffer = buffers.get(input.perInstance() ? 1 : 0);
      attributes
          .get(i)
          .location(input.location())
          .binding(buffer.binding())
          .format(FORMATS_BY_WIDTH[input.width()])
          .offset(buffer.stride());
      buffer.stride(buffer.stride() + input.width() * Float.BYTES);
    }
    return VkPipelineVertexInputStateCreateInfo.calloc(stack)
        .sType$Default()
        .pVertexAttributeDescriptions(attributes)
        .pVertexBindingDescriptions(buffers);
  }
}
