package dev.fieldscan.benchmarks.workload;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * Makes many messages out of a few records, so that no contender gains from meeting a message
 * again. Each takes the keys and nesting of one record, and each scalar from any record that has
 * one at the same path.
 */
final class Remix {
  /** The text up to a scalar, and what may follow it. */
  private record Piece(String text, List<String> scalars) {}

  private Remix() {}

  /** Returns compact messages made from compact objects, the same on every run. */
  static List<String> of(List<String> records, int count) {
    Map<String, List<String>> scalarsByPath = new HashMap<>();
    List<List<Piece>> templates = records.stream().map(r -> template(r, scalarsByPath)).toList();
    Random random = new Random(3);
    List<String> messages = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      StringBuilder message = new StringBuilder();
      for (Piece piece : templates.get(random.nextInt(templates.size()))) {
        message.append(piece.text()).append(Synthetic.pick(random, piece.scalars()));
      }
      messages.add(message.toString());
    }
    return messages;
  }

  /** Cuts a record at its scalars, and adds each of them to those of its path. */
  private static List<Piece> template(String json, Map<String, List<String>> scalarsByPath) {
    List<Piece> pieces = new ArrayList<>();
    Deque<String> containerPaths = new ArrayDeque<>();
    String path = "";
    int pieceStart = 0;
    int at = 0;
    while (at < json.length()) {
      char c = json.charAt(at);
      int end = Layout.next(json, at);
      if (Layout.opens(c)) {
        containerPaths.push(path);
        path += c;
      } else if (Layout.closes(c)) {
        path = containerPaths.pop();
      } else if (json.charAt(end) == ':') {
        path = containerPaths.element() + json.substring(at, end);
      } else if (c != ',' && c != ':') {
        while (json.charAt(end) != ',' && !Layout.closes(json.charAt(end))) {
          end++;
        }
        List<String> scalars = scalarsByPath.computeIfAbsent(path, p -> new ArrayList<>());
        scalars.add(json.substring(at, end));
        pieces.add(new Piece(json.substring(pieceStart, at), scalars));
        pieceStart = end;
      }
      at = end;
    }
    pieces.add(new Piece(json.substring(pieceStart), List.of("")));
    return pieces;
  }
}
