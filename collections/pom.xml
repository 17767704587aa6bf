<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.reform</groupId>
    <artifactId>reform-parent</artifactId>
    <version>0.2.0</version>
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
    <!-- To compile the guards that NeedsModule describes. Users need none of these. -->
    <dependency>
      <groupId>com.esotericsoftware</groupId>
      <artifactId>kryo</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-annotations</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava-testlib</artifactId>
      <version>33.8.0-jre</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <profiles>
    <!-- Mutation testing of one package and those under it, by the quick tests. Too slow for CI. -->
    <profile>
      <id>mutation</id>
      <properties>
        <family>*</family>
      </properties>
      <build>
        <plugins>
          <plugin>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-maven</artifactId>
            <version>1.30.2</version>
            <dependencies>
              <dependency>
                <groupId>org.pitest</groupId>
                <artifactId>pitest-junit5-plugin</artifactId>
                <version>1.2.3</version>
              </dependency>
            </dependencies>
            <configuration>
              <targetClasses>
                <param>dev.reform.collections.${family}.*</param>
              </targetClasses>
              <excludedClasses>
                <!-- Its tests are in the frameworks module. -->
                <param>dev.reform.collections.dropin.kryo.*</param>
              </excludedClasses>
              <targetTests>
                <param>dev.reform.collections.${family}.*</param>
                <param>dev.reform.collections.contract.*</param>
                <param>dev.reform.collections.conformance.*</param>
                <param>dev.reform.collections.dropin.*</param>
              </targetTests>
              <excludedTestClasses>
                <param>*TestlibTest</param>
                <param>*CliffTest</param>
                <param>*ReachabilityTest</param>
                <param>*ReadOnlyTest</param>
                <param>*ThrowingCallbackTest</param>
                <param>*SmallHeapTest</param>
              </excludedTestClasses>
              <threads>2</threads>
              <timeoutConstant>1000</timeoutConstant>
              <jvmArgs>
                <arg>-Xmx512m</arg>
                <arg>-XX:+UseSerialGC</arg>
                <arg>-XX:TieredStopAtLevel=1</arg>
                <arg>-Djqwik.database=</arg>
                <arg>-Djqwik.shrinking.default=OFF</arg>
                <arg>-Djqwik.reporting.onlyfailures=true</arg>
              </jvmArgs>
              <outputFormats>
                <format>HTML</format>
                <format>CSV</format>
              </outputFormats>
            </configuration>
            <executions>
              <execution>
                <phase>process-test-classes</phase>
                <goals>
                  <goal>mutationCoverage</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
