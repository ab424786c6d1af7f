<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.twobend</groupId>
    <artifactId>twobend-parent</artifactId>
    <version>1.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>twobend-graph</artifactId>
  <description>Graphs, exact points, slope sets and drawings</description>

  <properties>
    <maven.javadoc.skip>false</maven.javadoc.skip>
    <doclint>all,-missing</doclint>
  </properties>
</project>
