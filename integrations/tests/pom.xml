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

  <artifactId>reform-framework-tests</artifactId>
  <name>Reform Framework Tests</name>
  <description>Tests the library in Jackson, Gson, Kryo and SnakeYAML, with and without its modules.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
    <maven.source.skip>true</maven.source.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.reform</groupId>
      <artifactId>reform-jackson</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.reform</groupId>
      <artifactId>reform-jackson3</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.reform</groupId>
      <artifactId>reform-gson</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.reform</groupId>
      <artifactId>reform-kryo</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.esotericsoftware.kryo</groupId>
      <artifactId>kryo5</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.yaml</groupId>
      <artifactId>snakeyaml</artifactId>
      <version>2.7</version>
      <scope>test</scope>
    </dependency>
    <!-- Both Kryos. The tests are compiled against the first, and each run leaves one out. -->
    <dependency>
      <groupId>com.esotericsoftware</groupId>
      <artifactId>kryo</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.esotericsoftware</groupId>
      <artifactId>kryo-shaded</artifactId>
      <version>4.0.3</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.twitter</groupId>
      <artifactId>chill_2.13</artifactId>
      <version>0.10.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <argLine>-XX:TieredStopAtLevel=1</argLine>
        </configuration>
        <executions>
          <execution>
            <id>default-test</id>
            <configuration>
              <classpathDependencyExcludes>
                <exclude>com.esotericsoftware:kryo-shaded</exclude>
              </classpathDependencyExcludes>
            </configuration>
          </execution>
          <execution>
            <id>kryo-4</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <groups>kryo</groups>
              <reportNameSuffix>kryo-4</reportNameSuffix>
              <!-- As Spark's launcher does: Chill reaches into the JDK. -->
              <argLine>-XX:TieredStopAtLevel=1 --add-opens=java.base/java.lang.invoke=ALL-UNNAMED</argLine>
              <classpathDependencyExcludes>
                <exclude>com.esotericsoftware:kryo</exclude>
              </classpathDependencyExcludes>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
