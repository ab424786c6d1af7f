<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.twobend</groupId>
    <artifactId>twobend-parent</artifactId>
    <version>1.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>twobend-layout</artifactId>
  <description>The paper's algorithm</description>

  <properties>
    <maven.javadoc.skip>false</maven.javadoc.skip>
    <doclint>all,-missing</doclint>
  </properties>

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
      <artifactId>twobend-spqr</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.twobend</groupId>
      <artifactId>twobend-certificate</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.twobend</groupId>
      <artifactId>twobend-samples</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
