<?xml version="1.0" encoding="UTF-8"?>
<!-- It has no parent, so that importing it fixes the versions of our own artifacts and no others. -->
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>dev.reform</groupId>
  <artifactId>reform-bom</artifactId>
  <version>0.3.0</version>
  <packaging>pom</packaging>

  <name>Reform Bill of Materials</name>
  <description>Keeps the seven artifacts of Reform Collections at one version.</description>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.reform</groupId>
        <artifactId>reform-core</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.reform</groupId>
        <artifactId>reform-borrow</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.reform</groupId>
        <artifactId>reform-collections</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.reform</groupId>
        <artifactId>reform-jackson</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.reform</groupId>
        <artifactId>reform-jackson3</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.reform</groupId>
        <artifactId>reform-gson</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.reform</groupId>
        <artifactId>reform-kryo</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.2.0</version>
        </plugin>
        <plugin>
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>3.11.0</version>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
