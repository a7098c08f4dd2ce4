package dev.noodler.game;

import static org.lwjgl.glfw.GLFW.GLFW_CONTEXT_VERSION_MAJOR;
import static org.lwjgl.glfw.GLFW.GLFW_CONTEXT_VERSION_MINOR;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_DOWN;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_ESCAPE;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_LEFT;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_RIGHT;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_UP;
import static org.lwjgl.glfw.GLFW.GLFW_OPENGL_CORE_PROFILE;
import static org.lwjgl.glfw.GLFW.GLFW_OPENGL_FORWARD_COMPAT;
import static org.lwjgl.glfw.GLFW.GLFW_OPENGL_PROFILE;
import static org.lwjgl.glfw.GLFW.GLFW_PLATFORM;
import static org.lwjgl.glfw.GLFW.GLFW_PLATFORM_X11;
import static org.lwjgl.glfw.GLFW.GLFW_PRESS;
import static org.lwjgl.glfw.GLFW.GLFW_TRUE;
import static org.lwjgl.glfw.GLFW.glfwCreateWindow;
import static org.lwjgl.glfw.GLFW.glfwGetFramebufferSize;
import static org.lwjgl.glfw.GLFW.glfwGetKey;
import static org.lwjgl.glfw.GLFW.glfwInit;
import static org.lwjgl.glfw.GLFW.glfwInitHint;
import static org.lwjgl.glfw.GLFW.glfwMakeContextCurrent;
import static org.lwjgl.glfw.GLFW.glfwPollEvents;
import static org.lwjgl.glfw.GLFW.glfwSwapBuffers;
import static org.lwjgl.glfw.GLFW.glfwSwapInterval;
import static org.lwjgl.glfw.GLFW.glfwTerminate;
import static org.lwjgl.glfw.GLFW.glfwWindowHint;
import static org.lwjgl.glfw.GLFW.glfwWindowShouldClose;
import static org.lwjgl.opengl.GL33C.GL_RENDERER;
import static org.lwjgl.opengl.GL33C.GL_RGBA;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_BYTE;
import static org.lwjgl.opengl.GL33C.glGetString;
import static org.lwjgl.opengl.GL33C.glReadPixels;

import java.nio.ByteBuffer;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.lwjgl.BufferUtils;
import org.lwjgl.glfw.GLFWErrorCallback;
import org.lwjgl.opengl.GL;
import org.lwjgl.stb.STBImageWrite;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.Platform;

/** A window with an OpenGL 3.3 context, and a camera that the arrow keys move. */
final class Window implements AutoCloseable {
  private final long handle;
  private final int[] width = {0};
  private final int[] height = {0};
  private float yaw = -0.2f;
  private float distance = 6.8f;

  Window(int wantedWidth, int wantedHeight) {
    GLFWErrorCallback.createPrint(System.err).set();
    if (Platform.get() == Platform.LINUX && System.getenv("DISPLAY") != null) {
      // Probing for Wayland writes to standard error where there is none.
      glfwInitHint(GLFW_PLATFORM, GLFW_PLATFORM_X11);
    }
    if (!glfwInit()) {
      throw new IllegalStateException("The game needs a display.");
    }
    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
    glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
    glfwWindowHint(GLFW_OPENGL_FORWARD_COMPAT, GLFW_TRUE);
    handle =
        glfwCreateWindow(
            wantedWidth, wantedHeight, "Court after rain", MemoryUtil.NULL, MemoryUtil.NULL);
    if (handle == MemoryUtil.NULL) {
      throw new IllegalStateException("The game needs OpenGL 3.3.");
    }
    glfwMakeContextCurrent(handle);
    glfwSwapInterval(1);
    GL.createCapabilities();
  }

  boolean isOpen() {
    return !glfwWindowShouldClose(handle) && key(GLFW_KEY_ESCAPE) == 0;
  }

  /** Whether a GPU draws, which can afford several samples a pixel. */
  boolean isFast() {
    return !String.valueOf(glGetString(GL_RENDERER)).contains("llvmpipe");
  }

  void steer(float seconds) {
    yaw += seconds * (key(GLFW_KEY_RIGHT) - key(GLFW_KEY_LEFT));
    distance =
        Math.max(3, Math.min(12, distance + 3 * seconds * (key(GLFW_KEY_DOWN) - key(GLFW_KEY_UP))));
  }

  void draw(Game game, int density, double seconds) {
    glfwGetFramebufferSize(handle, width, height);
    Vector3f eye = new Vector3f(0, 1.6f, distance).rotateY(yaw);
    Matrix4f view = new Matrix4f().lookAt(eye, new Vector3f(0.2f, 0.8f, 0), new Vector3f(0, 1, 0));
    // A minimised window has no pixels.
    game.draw(Math.max(width[0], 1), Math.max(height[0], 1), density, seconds, view);
  }

  /** What has just been drawn, as RGBA with the bottom row first. */
  ByteBuffer pixels() {
    ByteBuffer rgba = BufferUtils.createByteBuffer(4 * width[0] * height[0]);
    glReadPixels(0, 0, width[0], height[0], GL_RGBA, GL_UNSIGNED_BYTE, rgba);
    return rgba;
  }

  void saveJpeg(String file) {
    STBImageWrite.stbi_flip_vertically_on_write(true);
    if (!STBImageWrite.stbi_write_jpg(file, width[0], height[0], 4, pixels(), 91)) {
      throw new IllegalStateException(file + " cannot be written.");
    }
  }

  void show() {
    glfwSwapBuffers(handle);
    glfwPollEvents();
  }

  @Override
  public void close() {
    glfwTerminate();
  }

  private int key(int code) {
    return glfwGetKey(handle, code) == GLFW_PRESS ? 1 : 0;
  }
}
