<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.noodler</groupId>
    <artifactId>noodler</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>node-library</artifactId>
  <description>The built-in nodes and lighting, and the loader of users' nodes.</description>

  <dependencies>
    <dependency>
      <groupId>dev.noodler</groupId>
      <artifactId>codegen-glsl</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- The nodes' cases also run on a GPU. -->
    <dependency>
      <groupId>dev.noodler</groupId>
      <artifactId>preview-renderer</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- Each shader draws single pixels, so Mesa need not optimise or keep it. -->
          <environmentVariables>
            <GALLIVM_PERF>nopt</GALLIVM_PERF>
            <MESA_SHADER_CACHE_DISABLE>true</MESA_SHADER_CACHE_DISABLE>
          </environmentVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
