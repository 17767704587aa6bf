<?xml version="1.0" encoding="UTF-8"?>
<!--
  Derives the hidden classes of reform-jackson3 from those of reform-jackson. To change one, edit it
  in ../jackson. The rules below are the differences between the two Jacksons that those classes
  meet. They are applied in order, to a whole file at a time. If a rule is missing, the derived
  source does not compile.
-->
<project default="derive">
  <fileset id="shared" dir="../jackson/src/main/java/dev/reform/jackson"
           includes="*.java" excludes="ReformModule.java package-info.java"/>

  <target name="derive">
    <!-- Starts afresh when a source or a rule has changed. -->
    <dependset>
      <sources>
        <fileset refid="shared"/>
        <file file="derive.xml"/>
      </sources>
      <targetfileset dir="${derived}" erroronmissingdir="false"/>
    </dependset>

    <copy todir="${derived}/dev/reform/jackson3" encoding="UTF-8">
      <fileset refid="shared"/>
      <filterchain>
        <tokenfilter>
          <filetokenizer/>

          <!-- Packages. The annotations stayed where they were. -->
          <replacestring from="package dev.reform.jackson;"
                         to="package dev.reform.jackson3; // Derived by derive.xml: do not edit."/>
          <replacestring from="com.fasterxml.jackson.core" to="tools.jackson.core"/>
          <replacestring from="com.fasterxml.jackson.databind" to="tools.jackson.databind"/>
          <replacestring from="impl.PropertyValueBuffer" to="bean.PropertyValueBuffer"/>
          <replacestring from="std.MapSerializer" to="jdk.MapSerializer"/>
          <replacestring from="ser.ContainerSerializer" to="ser.std.ContainerSerializer"/>

          <!-- Renamed types. -->
          <replacestring from="java.io.IOException" to="tools.jackson.core.JacksonException"/>
          <replacestring from="IOException" to="JacksonException"/>
          <replacestring from="JsonMappingException" to="DatabindException"/>
          <replacestring from="JsonSerializer" to="ValueSerializer"/>
          <replacestring from="JsonDeserializer" to="ValueDeserializer"/>
          <replacestring from="BeanSerializerModifier" to="ValueSerializerModifier"/>
          <replacestring from="BeanDeserializerModifier" to="ValueDeserializerModifier"/>
          <replacestring from="ContainerSerializer" to="StdContainerSerializer"/>
          <replacestring from="SerializerProvider" to="SerializationContext"/>

          <!-- Renamed members. -->
          <replacestring from="FIELD_NAME" to="PROPERTY_NAME"/>
          <replacestring from="writeFieldName(" to="writeName("/>
          <replacestring from="serializeAsField(" to="serializeAsProperty("/>
          <replacestring from="defaultSerializeNull(" to="defaultSerializeNullValue("/>
          <replacestring from="getProvider(" to="getContext("/>

          <!-- Every serializer and deserializer is contextual, so those interfaces are gone. -->
          <replaceregex flags="g" pattern="import .*\.Contextual\w+;|implements Contextual\w+" replace=""/>

          <!-- The description of a bean is made on demand. -->
          <replacestring from="BeanDescription bean" to="BeanDescription.Supplier bean"/>
          <replaceregex flags="g" pattern="bean\.(findProperties|getIgnoredPropertyNames)" replace="bean.get().\1"/>

          <!-- An introspector is given the configuration. -->
          <replaceregex flags="g" pattern="(public .*\()(Annotated member)"
                        replace="\1tools.jackson.databind.cfg.MapperConfig&lt;?&gt; config, \2"/>
          <replacestring from="findReferenceType(" to="findReferenceType(config, "/>

          <!-- The search for a serializer is given a format, which ours do not need. -->
          <replaceregex flags="g" pattern="(find\w*Serializer\([^)]*Supplier bean)"
                        replace="\1, com.fasterxml.jackson.annotation.JsonFormat.Value format"/>
          <replaceregex flags="g" pattern="(find\w*Serializer\(config, \w+, bean)" replace="\1, format"/>

          <!-- These methods are given the context: first where they are declared, then the calls. -->
          <replaceregex flags="g" pattern="((?:void|Object) (?:_set|set|setAndReturn|tie)\()"
                        replace="\1DeserializationContext context, "/>
          <replaceregex flags="g" pattern="(writeType(?:Prefix|Suffix)\(JsonGenerator out,|TypeSerializer forProperty\()"
                        replace="\1 SerializationContext context, "/>
          <replaceregex flags="g" pattern="(\.set\(|setAndReturn\((?=bean)|\.tie\(|\.getParameter\(|\.forProperty\()"
                        replace="\1context, "/>
          <replaceregex flags="g" pattern="(writeType(?:Prefix|Suffix)\(out,)" replace="\1 context,"/>
          <replacestring from="asParserOnFirstToken()" to="asParserOnFirstToken(context)"/>

          <!-- Its exceptions are unchecked, so they need no wrapping. -->
          <replacestring from="new IllegalStateException(&quot;No serializer for &quot; + viewType, e)" to="e"/>

          <!-- A constructor has lost its dummy argument. -->
          <replacestring from="super(handled, false)" to="super(handled)"/>
        </tokenfilter>
      </filterchain>
    </copy>
  </target>
</project>
