<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.noodler</groupId>
    <artifactId>noodler</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>shader-review</artifactId>
  <description>Measures what materials cost, and holds a library to its budgets.</description>

  <dependencies>
    <dependency>
      <groupId>dev.noodler</groupId>
      <artifactId>material-presets</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.noodler</groupId>
      <artifactId>preview-renderer</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.github.java-diff-utils</groupId>
      <artifactId>java-diff-utils</artifactId>
    </dependency>
    <dependency>
      <groupId>org.lwjgl</groupId>
      <artifactId>lwjgl-shaderc</artifactId>
    </dependency>
    <dependency>
      <groupId>org.lwjgl</groupId>
      <artifactId>lwjgl-shaderc</artifactId>
      <classifier>${lwjgl.natives}</classifier>
      <scope>runtime</scope>
    </dependency>
    <!-- Its only natives are for macOS; elsewhere it uses the system's loader. -->
    <dependency>
      <groupId>org.lwjgl</groupId>
      <artifactId>lwjgl-vulkan</artifactId>
    </dependency>
  </dependencies>
</project>
