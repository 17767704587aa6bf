<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.reform</groupId>
    <artifactId>reform-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>reform-collections</artifactId>
  <name>Reform Collections Library</name>
  <description>Sequences, maps and sets, and drop-in classes for java.util.</description>

  <dependencies>
    <dependency>
      <groupId>dev.reform</groupId>
      <artifactId>reform-core</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.reform</groupId>
      <artifactId>reform-borrow</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava-testlib</artifactId>
      <version>33.8.0-jre</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
