package dev.reform.bench.program;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import dev.reform.bench.suite.Documents;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.yaml.snakeyaml.Yaml;

/** Published libraries, each doing its usual job on a real document. */
final class Libraries {
  private Libraries() {}

  /** Returns the program of the library with this name, if there is one. */
  static Optional<Supplier<Outcome>> program(String name) {
    return Optional.ofNullable(
        switch (name) {
          case "gson" -> gson(Documents.json());
          case "commonmark" -> commonmark(Documents.markdown());
          case "jgrapht" -> jgrapht(Documents.classGraph());
          case "jsoup" -> jsoup(Documents.html());
          case "snakeyaml" -> snakeYaml(Documents.yaml());
          default -> null;
        });
  }

  private static Supplier<Outcome> gson(String json) {
    Gson gson = new Gson();
    return () -> {
      JsonElement tree = JsonParser.parseString(json);
      return new Outcome(tree, gson.toJson(tree));
    };
  }

  private static Supplier<Outcome> commonmark(String markdown) {
    Parser parser = Parser.builder().build();
    HtmlRenderer renderer = HtmlRenderer.builder().build();
    return () -> {
      Node tree = parser.parse(markdown);
      return new Outcome(tree, renderer.render(tree));
    };
  }

  private static Supplier<Outcome> jgrapht(Map<String, List<String>> uses) {
    return () -> {
      Graph<String, DefaultEdge> graph = new DefaultDirectedGraph<>(DefaultEdge.class);
      uses.keySet().forEach(graph::addVertex);
      uses.forEach((user, used) -> used.forEach(each -> graph.addEdge(user, each)));
      int cycles = new KosarajuStrongConnectivityInspector<>(graph).stronglyConnectedSets().size();
      var paths = new DijkstraShortestPath<>(graph).getPaths("com/google/common/collect/Maps");
      double steps =
          graph.vertexSet().stream().mapToDouble(paths::getWeight).filter(Double::isFinite).sum();
      return new Outcome(graph, List.of(graph.edgeSet().size(), cycles, steps));
    };
  }

  private static Supplier<Outcome> jsoup(String html) {
    return () -> {
      Document page = Jsoup.parse(html);
      return new Outcome(page, List.of(page.select("p a[href]").eachAttr("href"), page.text()));
    };
  }

  private static Supplier<Outcome> snakeYaml(String yaml) {
    return () -> {
      Object tree = new Yaml().load(yaml);
      return new Outcome(tree, tree);
    };
  }
}
