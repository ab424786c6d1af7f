<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.twobend</groupId>
    <artifactId>twobend-parent</artifactId>
    <version>1.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>twobend-search</artifactId>
  <description>The search for a 1-planar embedding</description>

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
    <dependency>
      <groupId>org.twobend</groupId>
      <artifactId>twobend-planarity</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.twobend</groupId>
      <artifactId>twobend-generate</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.twobend</groupId>
      <artifactId>twobend-verify</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
