<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.reform</groupId>
    <artifactId>reform-parent</artifactId>
    <version>0.3.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>reform-kryo</artifactId>
  <name>Reform Collections for Kryo</name>
  <description>Serializers of the library's types for Kryo 4 and 5.</description>

  <dependencies>
    <dependency>
      <groupId>dev.reform</groupId>
      <artifactId>reform-collections</artifactId>
    </dependency>
    <!-- Users bring their own: Spark ships Kryo 4, and Flink Kryo 5. -->
    <dependency>
      <groupId>com.esotericsoftware</groupId>
      <artifactId>kryo</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
