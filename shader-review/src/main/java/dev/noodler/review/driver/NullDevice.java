package dev.noodler.review.driver;

import static dev.noodler.review.driver.Refusal.check;
import static org.lwjgl.vulkan.KHRPipelineExecutableProperties.VK_KHR_PIPELINE_EXECUTABLE_PROPERTIES_EXTENSION_NAME;

import dev.noodler.codegen.shader.Bindings;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VK10;
import org.lwjgl.vulkan.VK13;
import org.lwjgl.vulkan.VkApplicationInfo;
import org.lwjgl.vulkan.VkDescriptorSetLayoutBinding;
import org.lwjgl.vulkan.VkDescriptorSetLayoutCreateInfo;
import org.lwjgl.vulkan.VkDevice;
import org.lwjgl.vulkan.VkDeviceCreateInfo;
import org.lwjgl.vulkan.VkDeviceQueueCreateInfo;
import org.lwjgl.vulkan.VkGraphicsPipelineCreateInfo;
import org.lwjgl.vulkan.VkInstance;
import org.lwjgl.vulkan.VkInstanceCreateInfo;
import org.lwjgl.vulkan.VkPhysicalDevice;
import org.lwjgl.vulkan.VkPhysicalDeviceDriverProperties;
import org.lwjgl.vulkan.VkPhysicalDevicePipelineExecutablePropertiesFeaturesKHR;
import org.lwjgl.vulkan.VkPhysicalDeviceProperties;
import org.lwjgl.vulkan.VkPhysicalDeviceProperties2;
import org.lwjgl.vulkan.VkPhysicalDeviceVulkan13Features;
import org.lwjgl.vulkan.VkPipelineLayoutCreateInfo;
import org.lwjgl.vulkan.VkShaderModuleCreateInfo;

/** The chip that the environment tells RADV to pretend to have. It lives as long as the process. */
final class NullDevice {
  private final VkDevice device;
  private final Map<Integer, Long> layoutsByTextureCount = new HashMap<>();

  NullDevice(String family) {
    try (MemoryStack stack = MemoryStack.stackPush()) {
      VkInstanceCreateInfo about =
          VkInstanceCreateInfo.calloc(stack)
              .sType$Default()
              .pApplicationInfo(
                  VkApplicationInfo.calloc(stack)
                      .sType$Default()
                      .apiVersion(VK13.VK_API_VERSION_1_3));
      PointerBuffer handle = stack.mallocPointer(1);
      if (VK10.vkCreateInstance(about, null, handle) < 0) {
        throw new Refusal("Vulkan cannot load it");
      }
      VkInstance instance = new VkInstance(handle.get(0), about);
      IntBuffer count = stack.ints(1);
      if (VK10.vkEnumeratePhysicalDevices(instance, count, handle) < 0 || count.get(0) == 0) {
        throw new Refusal("it cannot compile for a chip that is not there");
      }
      VkPhysicalDevice chip = new VkPhysicalDevice(handle.get(0), instance);
      requireFamily(stack, chip, family);
      VkDeviceCreateInfo wishes = wishes(stack);
      check(VK10.vkCreateDevice(chip, wishes, null, handle));
      device = new VkDevice(handle.get(0), chip, wishes);
    }
  }

  /** Such as {@code Mesa 22.3.6}. */
  String version() {
    try (MemoryStack stack = MemoryStack.stackPush()) {
      VkPhysicalDeviceDriverProperties driver =
          VkPhysicalDeviceDriverProperties.calloc(stack).sType$Default();
      VK13.vkGetPhysicalDeviceProperties2(
          device.getPhysicalDevice(),
          VkPhysicalDeviceProperties2.calloc(stack).sType$Default().pNext(driver));
      return driver.driverInfoString();
    }
  }

  /** Links two stages of SPIR-V into a pipeline, and reads its statistics. */
  Answer compile(ByteBuffer vertexCode, ByteBuffer fragmentCode, Request request) {
    long layout = layoutsByTextureCount.computeIfAbsent(request.textures(), this::layout);
    long vertex = module(vertexCode);
    long fragment = module(fragmentCode);
    long pipeline = VK10.VK_NULL_HANDLE;
    try (MemoryStack stack = MemoryStack.stackPush()) {
      VkGraphicsPipelineCreateInfo.Buffer state =
          PipelineState.of(stack, request, layout, vertex, fragment);
      pipeline =
          create(
              made ->
                  VK10.vkCreateGraphicsPipelines(device, VK10.VK_NULL_HANDLE, state, null, made));
      Executables executables = new Executables(device, pipeline);
      return new Answer(
          "",
          executables.of(VK10.VK_SHADER_STAGE_VERTEX_BIT, request.disassemble()),
          executables.of(VK10.VK_SHADER_STAGE_FRAGMENT_BIT, request.disassemble()));
    } finally {
      VK10.vkDestroyPipeline(device, pipeline, null);
      VK10.vkDestroyShaderModule(device, vertex, null);
      VK10.vkDestroyShaderModule(device, fragment, null);
    }
  }

  /**
   * A driver with no null device offers the machine's own GPU, whose figures are another chip's.
   */
  private static void requireFamily(MemoryStack stack, VkPhysicalDevice chip, String family) {
    VkPhysicalDeviceProperties properties = VkPhysicalDeviceProperties.calloc(stack);
    VK10.vkGetPhysicalDeviceProperties(chip, properties);
    if (!properties.deviceNameString().toLowerCase(Locale.ROOT).contains(family)) {
      throw new Refusal("it compiles for " + properties.deviceNameString() + ", not for " + family);
    }
  }

  private long module(ByteBuffer code) {
    try (MemoryStack stack = MemoryStack.stackPush()) {
      VkShaderModuleCreateInfo module =
          VkShaderModuleCreateInfo.calloc(stack).sType$Default().pCode(code);
      return create(made -> VK10.vkCreateShaderModule(device, module, null, made));
    }
  }

  /** One descriptor set, as {@link Bindings} numbers it. */
  private long layout(int textures) {
    try (MemoryStack stack = MemoryStack.stackPush()) {
      VkDescriptorSetLayoutBinding.Buffer bindings =
          VkDescriptorSetLayoutBinding.calloc(Bindings.FIRST_VULKAN_TEXTURE + textures, stack);
      for (int i = 0; i < bindings.limit(); i++) {
        bindings
            .get(i)
            .binding(i)
            .descriptorCount(1)
            .stageFlags(VK10.VK_SHADER_STAGE_VERTEX_BIT | VK10.VK_SHADER_STAGE_FRAGMENT_BIT)
            .descriptorType(
                i < Bindings.FIRST_VULKAN_TEXTURE
                    ? VK10.VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER
                    : VK10.VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER);
      }
      VkDescriptorSetLayoutCreateInfo members =
          VkDescriptorSetLayoutCreateInfo.calloc(stack).sType$Default().pBindings(bindings);
      long set = create(made -> VK10.vkCreateDescriptorSetLayout(device, members, null, made));
      VkPipelineLayoutCreateInfo sets =
          VkPipelineLayoutCreateInfo.calloc(stack).sType$Default().pSetLayouts(stack.longs(set));
      return create(made -> VK10.vkCreatePipelineLayout(device, sets, null, made));
    }
  }

  private static VkDeviceCreateInfo wishes(MemoryStack stack) {
    VkDeviceQueueCreateInfo.Buffer queues = VkDeviceQueueCreateInfo.calloc(1, stack);
    queues.get(0).sType$Default().pQueuePriorities(stack.floats(1));
    return VkDeviceCreateInfo.calloc(stack)
        .sType$Default()
        .pNext(
            VkPhysicalDevicePipelineExecutablePropertiesFeaturesKHR.calloc(stack)
                .sType$Default()
                .pipelineExecutableInfo(true))
        .pNext(
            VkPhysicalDeviceVulkan13Features.calloc(stack).sType$Default().dynamicRendering(true))
        .pQueueCreateInfos(queues)
        .ppEnabledExtensionNames(
            stack.pointers(stack.UTF8(VK_KHR_PIPELINE_EXECUTABLE_PROPERTIES_EXTENSION_NAME)));
  }

  private static long create(ToIntFunction<LongBuffer> call) {
    try (MemoryStack stack = MemoryStack.stackPush()) {
      LongBuffer made = stack.mallocLong(1);
      check(call.applyAsInt(made));
      return made.get(0);
    }
  }
}
