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

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <!-- Scripts call the noise nodes' own Cg. That module's tests draw, so this one cannot depend on it. -->
      <resource>
        <directory>../node-library/src/main/resources/dev/noodler/nodes/library</directory>
        <targetPath>dev/noodler/effects/script</targetPath>
        <includes>
          <include>hash.cg</include>
          <include>noise.cg</include>
          <include>simplex.cg</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
