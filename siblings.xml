<?xml version="1.0" encoding="UTF-8"?>
<!--
  Derives the int and double siblings of the unboxed classes, and of their tests, from the long ones.
  The builds of core and collections run it. To change IntVec or DoubleVec, edit LongVec.

  A source is a file with "Long" in its name that the patterns below select. Its sibling is the same
  text, line for line, with these words replaced:

    long, longs, longValue    int, ints, intValue    double, doubles, doubleValue
    Long                      Integer                Double
    LongVec, forEachLong      IntVec, forEachInt     DoubleVec, forEachDouble
    a long, a LongVec         an int, an IntVec      a double, a DoubleVec

  A line that ends in "// Not derived." is copied as it is, and so is that of a serialVersionUID.
  "// Not derived for int." does the same for one sibling only.

  Comments are derived too, so they must be true of every sibling, and cannot use "long" as an
  adjective. What really differs between the types belongs in overloads, in a class that has no
  "Long" in its name.
-->
<project default="derive">
  <patternset id="Int" includes="**/LongOption*.java **/unboxed/**/*Long*.java"/>
  <patternset id="Double" includes="**/LongOption*.java **/unboxed/LongVec*.java **/unboxed/array/*Long*.java"/>

  <macrodef name="sibling">
    <attribute name="from"/>
    <attribute name="to"/>
    <attribute name="primitive"/>
    <attribute name="box"/>
    <attribute name="name"/>
    <sequential>
      <local name="unless.kept"/>
      <property name="unless.kept" value="(?!.*(?:// Not derived(?: for @{primitive})?\.$|serialVersionUID))"/>
      <!-- Writes only the files that are missing, or older than their sources. -->
      <copy todir="@{to}" encoding="UTF-8" granularity="0">
        <fileset dir="@{from}">
          <patternset refid="@{name}"/>
        </fileset>
        <filtermapper>
          <replacestring from="Long" to="@{name}"/>
        </filtermapper>
        <filterchain>
          <tokenfilter>
            <replaceregex flags="g" pattern="\blong(?=s?\b|s?[A-Z])${unless.kept}" replace="@{primitive}"/>
            <replaceregex flags="g" pattern="\bLong\b${unless.kept}" replace="@{box}"/>
            <replaceregex flags="g" pattern="Long(?=s?\b|s?[A-Z])${unless.kept}" replace="@{name}"/>
            <replaceregex pattern="^(package .*;)" replace="\1 // Derived by siblings.xml: do not edit."/>
          </tokenfilter>
          <!-- A line break or the start of a Javadoc tag may stand between an article and its noun. -->
          <tokenfilter>
            <filetokenizer/>
            <replaceregex flags="g" replace="\1n"
                          pattern="\b([Aa])(?=(?:(?: |\r?\n *(?:\*|//) +)(?:\{@\w+)?)+(?:int\b|Integer\b|Int[A-Z]))"/>
          </tokenfilter>
        </filterchain>
      </copy>
    </sequential>
  </macrodef>

  <macrodef name="siblings">
    <attribute name="from"/>
    <attribute name="to"/>
    <sequential>
      <mkdir dir="@{to}"/>
      <!-- Starts afresh when a rule has changed. -->
      <dependset>
        <sources>
          <file file="${ant.file}"/>
        </sources>
        <targetfileset dir="@{to}"/>
      </dependset>
      <!-- Removes the siblings of a source that is gone. -->
      <delete>
        <fileset dir="@{to}">
          <present present="srconly" targetdir="@{from}">
            <filtermapper>
              <replaceregex flags="g" pattern="(?:Int|Double)(?=s?\b|s?[A-Z])" replace="Long"/>
            </filtermapper>
          </present>
        </fileset>
      </delete>
      <sibling from="@{from}" to="@{to}" primitive="int" box="Integer" name="Int"/>
      <sibling from="@{from}" to="@{to}" primitive="double" box="Double" name="Double"/>
    </sequential>
  </macrodef>

  <target name="derive">
    <siblings from="${module}/src/main/java" to="${derived.sources}"/>
    <siblings from="${module}/src/test/java" to="${derived.tests}"/>
  </target>
</project>
