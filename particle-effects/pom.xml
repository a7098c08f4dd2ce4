<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.noodler</groupId>
    <artifactId>noodler</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>particle-effects</artifactId>
  <description>Effects, their files and scripts, the grounds, and the particle simulation.</description>

  <dependencies>
    <dependency>
      <groupId>dev.noodler</groupId>
      <artifactId>codegen-glsl</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.joml</groupId>
      <artifactId>joml</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm</artifactId>
    </dependency>
  </dependencies>
</project>
