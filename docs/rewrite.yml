# OpenRewrite recipes that swap a code base to the drop-in classes and back: see migrating.md.
# OpenRewrite does not read module-info.java: add "requires dev.reform.collections;" to each by hand.
---
type: specs.openrewrite.org/v1beta/recipe
name: dev.reform.UseDropIns
displayName: Use the drop-in classes of Reform Collections
description: Changes every import and qualified name of the nine classes.
recipeList:
  - org.openrewrite.java.ChangeType:
      oldFullyQualifiedTypeName: java.util.ArrayList
      newFullyQualifiedTypeName: dev.reform.collections.dropin.ArrayList
  - org.openrewrite.java.ChangeType:
      oldFullyQualifiedTypeName: java.util.ArrayDeque
      newFullyQualifiedTypeName: dev.reform.collections.dropin.ArrayDeque
  - org.openrewrite.java.ChangeType:
      oldFullyQualifiedTypeName: java.util.PriorityQueue
      newFullyQualifiedTypeName: dev.reform.collections.dropin.PriorityQueue
  - org.openrewrite.java.ChangeType:
      oldFullyQualifiedTypeName: java.util.HashMap
      newFullyQualifiedTypeName: dev.reform.collections.dropin.HashMap
  - org.openrewrite.java.ChangeType:
      oldFullyQualifiedTypeName: java.util.HashSet
      newFullyQualifiedTypeName: dev.reform.collections.dropin.HashSet
  - org.openrewrite.java.ChangeType:
      oldFullyQualifiedTypeName: java.util.LinkedHashMap
      newFullyQualifiedTypeName: dev.reform.collections.dropin.LinkedHashMap
  - org.openrewrite.java.ChangeType:
      oldFullyQualifiedTypeName: java.util.LinkedHashSet
      newFullyQualifiedTypeName: dev.reform.collections.dropin.LinkedHashSet
  - org.openrewrite.java.ChangeType:
      oldFullyQualifiedTypeName: java.util.TreeMap
      newFullyQualifiedTypeName: dev.reform.collections.dropin.TreeMap
  - org.openrewrite.java.ChangeType:
      oldFullyQualifiedTypeName: java.util.TreeSet
      newFullyQualifiedTypeName: dev.reform.collections.dropin.TreeSet
---
type: specs.openrewrite.org/v1beta/recipe
name: dev.reform.UseJavaUtil
displayName: Use the collections of java.util
description: Changes every import and qualified name of the nine classes.
recipeList:
  - org.openrewrite.java.ChangeType:
      oldFullyQualifiedTypeName: dev.reform.collections.dropin.ArrayList
      newFullyQualifiedTypeName: java.util.ArrayList
  - org.openrewrite.java.ChangeType:
      oldFullyQualifiedTypeName: dev.reform.collections.dropin.ArrayDeque
      newFullyQualifiedTypeName: java.util.ArrayDeque
  - org.openrewrite.java.ChangeType:
      oldFullyQualifiedTypeName: dev.reform.collections.dropin.PriorityQueue
      newFullyQualifiedTypeName: java.util.PriorityQueue
  - org.openrewrite.java.ChangeType:
      oldFullyQualifiedTypeName: dev.reform.collections.dropin.HashMap
      newFullyQualifiedTypeName: java.util.HashMap
  - org.openrewrite.java.ChangeType:
      oldFullyQualifiedTypeName: dev.reform.collections.dropin.HashSet
      newFullyQualifiedTypeName: java.util.HashSet
  - org.openrewrite.java.ChangeType:
      oldFullyQualifiedTypeName: dev.reform.collections.dropin.LinkedHashMap
      newFullyQualifiedTypeName: java.util.LinkedHashMap
  - org.openrewrite.java.ChangeType:
      oldFullyQualifiedTypeName: dev.reform.collections.dropin.LinkedHashSet
      newFullyQualifiedTypeName: java.util.LinkedHashSet
  - org.openrewrite.java.ChangeType:
      oldFullyQualifiedTypeName: dev.reform.collections.dropin.TreeMap
      newFullyQualifiedTypeName: java.util.TreeMap
  - org.openrewrite.java.ChangeType:
      oldFullyQualifiedTypeName: dev.reform.collections.dropin.TreeSet
      newFullyQualifiedTypeName: java.util.TreeSet
---
# Keeps OpenRewrite from folding the new imports into a wildcard, which java.util.* would make ambiguous.
type: specs.openrewrite.org/v1beta/style
name: dev.reform.NamedImports
styleConfigs:
  - org.openrewrite.java.style.ImportLayoutStyle:
      classCountToUseStarImport: 9999
      nameCountToUseStarImport: 9999
      layout:
        - import static all other imports
        - <blank line>
        - import all other imports
