<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>dev.reform</groupId>
  <artifactId>reform-parent</artifactId>
  <version>0.3.0</version>
  <packaging>pom</packaging>

  <name>Reform Collections</name>
  <description>Java collections with the conventions of Rust's collections reform.</description>

  <modules>
    <module>bom</module>
    <module>core</module>
    <module>borrow</module>
    <module>collections</module>
    <module>integrations/jackson</module>
    <module>integrations/jackson3</module>
    <module>integrations/gson</module>
    <module>integrations/kryo</module>
    <module>integrations/tests</module>
    <module>benchmarks</module>
    <module>examples</module>
  </modules>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <project.reporting.outputEncoding>UTF-8</project.reporting.outputEncoding>
    <!-- A fixed time stamp makes the jars reproducible. -->
    <project.build.outputTimestamp>2026-12-21T00:00:00Z</project.build.outputTimestamp>
    <!-- The JUnit tags that "mvn test" leaves out. The profile "exhaustive" runs them too. -->
    <excludedGroups>exhaustive</excludedGroups>
    <errorprone.flags>-Xplugin:ErrorProne -XepDisableWarningsInGeneratedCode -XepExcludedPaths:.*/target/.* -XepOpt:Unused:exemptNames=needsModule</errorprone.flags>
  </properties>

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
      <dependency>
        <groupId>com.esotericsoftware</groupId>
        <artifactId>kryo</artifactId>
        <version>5.7.1</version>
      </dependency>
      <dependency>
        <groupId>com.esotericsoftware.kryo</groupId>
        <artifactId>kryo5</artifactId>
        <version>5.6.2</version>
      </dependency>
      <dependency>
        <groupId>com.google.code.gson</groupId>
        <artifactId>gson</artifactId>
        <version>2.15.0</version>
      </dependency>
      <dependency>
        <groupId>com.fasterxml.jackson.core</groupId>
        <artifactId>jackson-annotations</artifactId>
        <version>2.23</version>
      </dependency>
      <dependency>
        <groupId>org.junit</groupId>
        <artifactId>junit-bom</artifactId>
        <version>5.14.5</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <!-- Annotations only: users need this jar neither to compile nor to run. -->
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>1.0.1</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>1.9.3</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-resources-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-jar-plugin</artifactId>
          <version>3.5.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.2.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-shade-plugin</artifactId>
          <version>3.6.2</version>
        </plugin>
        <plugin>
          <artifactId>maven-compiler-plugin</artifactId>
          <version>3.16.0</version>
          <configuration>
            <showWarnings>true</showWarnings>
            <!-- Tables of local variables would add a seventh to the jars. -->
            <debuglevel>source,lines</debuglevel>
            <compilerArgs>
              <!-- "exports" would have users put JSpecify on their module path, "path" objects
                   to the modules that hold only tests, and "classfile" to the annotations for
                   Kryo on the sorted drop-ins. -->
              <arg>-Xlint:all,-processing,-exports,-path,-classfile</arg>
            </compilerArgs>
          </configuration>
          <executions>
            <execution>
              <id>default-testCompile</id>
              <configuration>
                <useModulePath>false</useModulePath>
              </configuration>
            </execution>
          </executions>
        </plugin>
        <plugin>
          <artifactId>maven-surefire-plugin</artifactId>
          <version>3.6.1</version>
          <configuration>
            <useModulePath>false</useModulePath>
            <failIfNoSpecifiedTests>false</failIfNoSpecifiedTests>
            <properties>
              <configurationParameters>
                jqwik.database =
                jqwik.reporting.onlyfailures = true
                jqwik.seeds.whenfixed = ALLOW
              </configurationParameters>
            </properties>
          </configuration>
        </plugin>
        <plugin>
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>3.11.0</version>
          <configuration>
            <java>
              <includes>
                <include>src/*/java/**/*.java</include>
                <include>.ci/consumer*/src/**/*.java</include>
              </includes>
              <googleJavaFormat>
                <!-- Later versions do not run on JDK 17. -->
                <version>1.28.0</version>
              </googleJavaFormat>
            </java>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>

    <!-- Bound after "package", so that building the example does not wait for Javadoc. -->
    <plugins>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
        <version>3.4.0</version>
        <executions>
          <execution>
            <phase>verify</phase>
            <goals>
              <goal>jar-no-fork</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
        <version>3.12.0</version>
        <configuration>
          <!-- A method's sentences name its parameters and result, so it needs no tag for each. -->
          <doclint>all,-missing</doclint>
          <failOnWarnings>true</failOnWarnings>
          <excludePackageNames>*.internal:*.frameworks:*.serial:*.forms:dev.reform.borrow.*:dev.reform.collections.*.*</excludePackageNames>
          <detectOfflineLinks>false</detectOfflineLinks>
          <notimestamp>true</notimestamp>
          <quiet>true</quiet>
        </configuration>
        <executions>
          <execution>
            <phase>verify</phase>
            <goals>
              <goal>jar</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Adds the tests that are tagged "exhaustive". .ci/run always runs them. -->
    <profile>
      <id>exhaustive</id>
      <properties>
        <excludedGroups/>
      </properties>
    </profile>

    <!-- Real Spark and Flink jobs. They download about 300 MB, so they are no part of "mvn test". -->
    <profile>
      <id>jobs</id>
      <modules>
        <module>integrations/jobs/ledger</module>
        <module>integrations/jobs/spark</module>
        <module>integrations/jobs/flink</module>
      </modules>
    </profile>

    <!-- Static checks, with warnings as errors. They need JDK 25. -->
    <profile>
      <id>checks</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <configuration>
              <fork>true</fork>
              <failOnWarning>true</failOnWarning>
              <compilerArgs combine.children="append">
                <arg>-XDcompilePolicy=simple</arg>
                <arg>--should-stop=ifError=FLOW</arg>
                <arg>-J-XX:TieredStopAtLevel=1</arg>
                <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.api=ALL-UNNAMED</arg>
                <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.file=ALL-UNNAMED</arg>
                <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.main=ALL-UNNAMED</arg>
                <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.model=ALL-UNNAMED</arg>
                <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.parser=ALL-UNNAMED</arg>
                <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.processing=ALL-UNNAMED</arg>
                <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.tree=ALL-UNNAMED</arg>
                <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.util=ALL-UNNAMED</arg>
                <arg>-J--add-opens=jdk.compiler/com.sun.tools.javac.code=ALL-UNNAMED</arg>
                <arg>-J--add-opens=jdk.compiler/com.sun.tools.javac.comp=ALL-UNNAMED</arg>
              </compilerArgs>
              <annotationProcessorPaths combine.children="append">
                <path>
                  <groupId>com.google.errorprone</groupId>
                  <artifactId>error_prone_core</artifactId>
                  <version>2.53.0</version>
                </path>
                <path>
                  <groupId>com.uber.nullaway</groupId>
                  <artifactId>nullaway</artifactId>
                  <version>0.14.4</version>
                </path>
              </annotationProcessorPaths>
            </configuration>
            <executions>
              <execution>
                <id>default-compile</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>${errorprone.flags} -Xep:NullAway:ERROR -Xep:RequireExplicitNullMarking:ERROR -XepOpt:NullAway:OnlyNullMarked=true -XepOpt:NullAway:JSpecifyMode=true</arg>
                  </compilerArgs>
                </configuration>
              </execution>
              <execution>
                <id>default-testCompile</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>${errorprone.flags} -Xep:NullAway:OFF -Xep:RequireExplicitNullMarking:OFF -XepOpt:NullAway:OnlyNullMarked=true</arg>
                  </compilerArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- Compares each jar with its namesake in the folder ${api.baseline}. Run by .ci/api-diff. -->
    <profile>
      <id>api-diff</id>
      <build>
        <plugins>
          <plugin>
            <groupId>com.github.siom79.japicmp</groupId>
            <artifactId>japicmp-maven-plugin</artifactId>
            <version>0.27.0</version>
            <configuration>
              <oldVersion>
                <file>
                  <path>${api.baseline}/${project.artifactId}.jar</path>
                </file>
              </oldVersion>
              <parameter>
                <onlyModified>true</onlyModified>
                <excludes>
                  <!-- Each names what is not exported, now or in a release, and all under it. -->
                  <exclude>dev.reform.core.frameworks</exclude>
                  <exclude>dev.reform.core.serial</exclude>
                  <exclude>dev.reform.borrow.read</exclude>
                  <exclude>dev.reform.borrow.rewrite</exclude>
                  <exclude>dev.reform.collections.internal</exclude>
                  <exclude>dev.reform.collections.frameworks</exclude>
                  <exclude>dev.reform.collections.dropin.kryo</exclude>
                  <exclude>dev.reform.collections.dropin.SortedDropIns$*</exclude>
                  <exclude>dev.reform.collections.hash.table</exclude>
                  <exclude>dev.reform.collections.ints.bitmap</exclude>
                  <exclude>dev.reform.collections.ints.bits</exclude>
                  <exclude>dev.reform.collections.ints.keys</exclude>
                  <exclude>dev.reform.collections.ints.trie</exclude>
                  <exclude>dev.reform.collections.seq.array</exclude>
                  <exclude>dev.reform.collections.seq.chain</exclude>
                  <exclude>dev.reform.collections.seq.heap</exclude>
                  <exclude>dev.reform.collections.seq.ring</exclude>
                  <exclude>dev.reform.collections.seq.shared</exclude>
                  <exclude>dev.reform.collections.tree.abbreviation</exclude>
                  <exclude>dev.reform.collections.tree.mark</exclude>
                  <exclude>dev.reform.collections.tree.node</exclude>
                  <exclude>dev.reform.collections.unboxed.array</exclude>
                  <exclude>dev.reform.collections.unboxed.table</exclude>
                  <exclude>dev.reform.kryo.forms</exclude>
                </excludes>
                <!-- The supertypes of hidden classes, which may have moved. -->
                <ignoreMissingClassesByRegularExpressions>
                  <ignoreMissingClassesByRegularExpression>dev\.reform\.collections\.(internal|[a-z]+\.[a-z]+)\..*</ignoreMissingClassesByRegularExpression>
                </ignoreMissingClassesByRegularExpressions>
                <breakBuildOnBinaryIncompatibleModifications>true</breakBuildOnBinaryIncompatibleModifications>
                <breakBuildOnSourceIncompatibleModifications>true</breakBuildOnSourceIncompatibleModifications>
                <!-- A module that is new has nothing to be compared with. -->
                <ignoreMissingOldVersion>true</ignoreMissingOldVersion>
              </parameter>
            </configuration>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>cmp</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
