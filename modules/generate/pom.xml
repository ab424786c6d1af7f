<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.twobend</groupId>
    <artifactId>twobend-parent</artifactId>
    <version>1.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>twobend-generate</artifactId>
  <description>Seeded random 1-plane graphs and slope sets, with shrinking</description>

  <dependencies>
    <dependency>
      <groupId>org.twobend</groupId>
      <artifactId>twobend-graph</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.twobend</groupId>
      <artifactId>twobend-embedding</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
