# Rules for R8 and ProGuard, beside the general ones in reform-core.

# Jackson finds the module as a service.
-keep class dev.reform.jackson.ReformModule {
  public <init>();
}

# It makes these by reflection, to read the elements of a collection into.
-keep class dev.reform.collections.frameworks.Inbox$* {
  <init>();
}
