package dev.fieldscan.codegen;

import static dev.fieldscan.codegen.Code.RECORDS;
import static dev.fieldscan.codegen.Code.SCAN;
import static dev.fieldscan.codegen.Code.SKIP_NULL;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import dev.fieldscan.error.FieldException;
import dev.fieldscan.internal.match.Node;
import dev.fieldscan.internal.path.Step;
import dev.fieldscan.reader.Keys;
import dev.fieldscan.reader.ScanSupport.Faults;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The method of a record: the pass that the matcher makes over its tree, written out as one loop
 * for each container. The loops nest, since they share local variables, except where a part can
 * {@linkplain Plan#standsAlone stand alone}.
 */
final class UnrolledRecord {
  private final Plan plan;
  private final Locals locals;
  private final Declarations declarations;

  UnrolledRecord(Plan plan, Locals locals, Declarations declarations) {
    this.plan = plan;
    this.locals = locals;
    this.declarations = declarations;
  }

  CodeBlock body() {
    CodeBlock.Builder code = CodeBlock.builder();
    plan.variables.forEach(variable -> code.add(variable.declare()));
    if (plan.root.order.length == 0) {
      code.addStatement("reader.skipValue()");
    } else {
      code.add(value(plan.root));
    }
    List<CodeBlock> arguments = new ArrayList<>();
    for (Variable variable : plan.variables) {
      code.add(variable.fillIfAbsent());
      arguments.add(variable.argument());
    }
    return code.add(Code.construct(plan.product.type(), arguments)).build();
  }

  private CodeBlock value(Node node) {
    return plan.standsAlone(node) ? call(node) : inline(node);
  }

  /** Moves a node to a method that adds to the collections begun above it, or returns a value. */
  private CodeBlock call(Node node) {
    List<Variable> variables = plan.variables(node.paths);
    Map<String, ParameterSpec> parameters = new LinkedHashMap<>();
    for (Variable variable : variables) {
      if (variable.isOpenAt(node.depth)) {
        parameters.put(
            variable.name, ParameterSpec.builder(variable.type(), variable.name).build());
        if (variable.isMap()) {
          String key = matchedKey(variable);
          parameters.put(key, ParameterSpec.builder(String.class, key).build());
        }
      }
    }
    Variable result =
        variables.stream().filter(v -> !v.isOpenAt(node.depth)).findAny().orElse(null);
    String method =
        declarations.method(
            variables.get(0).property.name(),
            result == null ? TypeName.VOID : result.type(),
            List.copyOf(parameters.values()),
            () ->
                result == null
                    ? inline(node)
                    : result.declare().toBuilder()
                        .add(inline(node))
                        .addStatement("return $L", result.name)
                        .build());
    return Code.statement(
        "$L$L(reader$L)",
        result == null ? "" : result.name + " = ",
        method,
        parameters.keySet().stream().map(name -> ", " + name).collect(Collectors.joining()));
  }

  private CodeBlock inline(Node node) {
    return node.order.length == 1 ? read(node, node.order[0]) : readInTurn(node);
  }

  private CodeBlock read(Node node, int item) {
    if (item == Node.ARRAY) {
      return array(node);
    }
    if (item == Node.OBJECT) {
      return object(node);
    }
    if (item == plan.variables.size()) {
      return Code.statement("reader.skipValue()");
    }
    Variable variable = plan.variables.get(item);
    return variable.match(matchedKey(variable));
  }

  /** Reads a value that several paths meet on, once for each. The last need not hold it. */
  private CodeBlock readInTurn(Node node) {
    String faults = locals.at(node.depth, "earlier");
    String depth = locals.at(node.depth, "outside");
    String mark = locals.at(node.depth, "mark");
    CodeBlock recover = recover(faults, depth, untracked(node));
    CodeBlock.Builder code = CodeBlock.builder();
    code.addStatement("$T $L = null", Faults.class, faults)
        .addStatement("int $L = reader.depth()", depth)
        .addStatement("int $L = $T.mark(reader)", mark, SCAN)
        .beginControlFlow("try");
    int last = node.order.length - 1;
    for (int i = 0; i < last; i++) {
      code.add(attempt(read(node, node.order[i]), recover))
          .addStatement("$T.reset(reader, $L)", SCAN, mark);
    }
    return code.nextControlFlow("finally")
        .addStatement("$T.release(reader)", SCAN)
        .endControlFlow()
        .add(attempt(read(node, node.order[last]), recover))
        .addStatement("$T.raise($L, null)", SCAN, faults)
        .build();
  }

  private CodeBlock object(Node node) {
    Node.Branches members = node.members;
    KeySet seen = new KeySet(locals.at(node.depth, "seen"), node.names.size());
    Ending ending = new Ending(plan, node.depth);
    List<Integer> required = new ArrayList<>();
    for (int key = 0; key < members.named.length; key++) {
      if (absentIf(seen.lacks(key), members.named[key], ending)) {
        required.add(key);
      }
    }
    if (!required.isEmpty()) {
      ending.suspect(seen.mayLackAny(required));
    }
    CodeBlock.Builder state = CodeBlock.builder();
    if (seen.count() > 0) {
      state.add(seen.declare());
    }

    CodeBlock.Builder loop = CodeBlock.builder();
    Map<Variable, String> sizes = new HashMap<>();
    for (int[] branch : members.named) {
      for (Variable variable : plan.variables(branch)) {
        if (variable.isOpenAt(node.depth) && !variable.isMap()) {
          sizes.put(variable, locals.at(node.depth, variable.name + "Size"));
          loop.addStatement("int $L = $L.size()", sizes.get(variable), variable.name);
        }
      }
    }
    loop.add(
        members.wildcards.length == 0
            ? namedMembers(node, seen, sizes)
            : anyMembers(node, seen, sizes));
    return container(node, members, "Object", state.build(), loop.build(), ending);
  }

  private CodeBlock namedMembers(Node node, KeySet seen, Map<Variable, String> sizes) {
    String key = locals.at(node.depth, "key");
    CodeBlock member =
        CodeBlock.builder()
            .add(onRepeat(node, seen.has(key), key, sizes))
            .add(seen.add(key))
            .add(branches(node, key))
            .build();

    return CodeBlock.builder()
        .beginControlFlow("for (int $1L; ($1L = $2L) >= 0; )", key, seen.nextMember(keysOf(node)))
        .add(attempt(member, recover(node, key)))
        .endControlFlow()
        .build();
  }

  /** The wildcards here fill only lists, and then no key is named, or only maps. */
  private CodeBlock anyMembers(Node node, KeySet seen, Map<Variable, String> sizes) {
    List<Variable> wildcards = plan.variables(node.members.wildcards);
    CodeBlock.Builder code = CodeBlock.builder().beginControlFlow("while (reader.hasNext())");
    if (!wildcards.get(0).isMap()) {
      code.addStatement("reader.skipValue()")
          .add(attempt(value(node.members.child(-1)), recover(node, untracked(node))));
      return code.endControlFlow().addStatement("reader.endObject()").build();
    }
    String name = locals.at(node.depth, "name");
    String key = locals.at(node.depth, "key");
    CodeBlock stored = CodeBlock.of("$L.containsKey($L)", wildcards.get(0).name, name);
    CodeBlock.Builder member = CodeBlock.builder();
    if (node.names.isEmpty()) {
      code.addStatement("$T $L = reader.nextKey()", String.class, name);
      member.add(onRepeat(node, stored, name, sizes)).add(value(node.members.child(-1)));
    } else {
      code.addStatement("int $L = reader.selectKey($L)", key, keysOf(node))
          .addStatement("$T $L = reader.key()", String.class, name);
      CodeBlock again = CodeBlock.of("($L >= 0 ? $L : $L)", key, seen.has(key), stored);
      member
          .add(onRepeat(node, again, name, sizes))
          .add(Code.when(CodeBlock.of("$L >= 0", key), seen.add(key)))
          .add(branches(node, key));
    }
    // A member that failed still has its place, and is known when its key comes again.
    CodeBlock.Builder recover = CodeBlock.builder();
    for (Variable map : wildcards) {
      boolean others = map.path.get(node.depth).equals(Step.OTHER_KEYS) && seen.count() > 0;
      recover.add(
          Code.when(
              others ? CodeBlock.of("$L < 0", key) : null,
              Code.statement("$L.put($L, null)", map.name, name)));
    }
    code.add(attempt(member.build(), recover.add(recover(node, name)).build()));
    return code.endControlFlow().addStatement("reader.endObject()").build();
  }

  /** Applies the duplicate rule, and takes back what the key's earlier value gave. */
  private CodeBlock onRepeat(
      Node node, CodeBlock again, String identity, Map<Variable, String> sizes) {
    String key = locals.at(node.depth, "key");
    CodeBlock.Builder code = CodeBlock.builder();

    Map<Integer, CodeBlock> cases = new LinkedHashMap<>();
    for (int i = 0; i < node.names.size(); i++) {
      CodeBlock.Builder undo = CodeBlock.builder();
      for (Variable variable : plan.variables(node.members.named[i])) {
        if (sizes.containsKey(variable)) {
          undo.addStatement("$T.truncate($L, $L)", RECORDS, variable.name, sizes.get(variable));
        } else if (!variable.isOpenAt(node.depth + 1)
            && !plan.assigns(node.members.child(i), variable)) {
          undo.add(variable.forget());
        }
      }
      if (!undo.isEmpty()) {
        cases.put(i, undo.build());
      }
    }
    code.add(
        node.names.size() == 1 && node.members.wildcards.length == 0
            ? cases.getOrDefault(0, CodeBlock.of(""))
            : Code.choose(key, cases, null));
    String faults = locals.at(node.depth, "faults");
    CodeBlock ignored = CodeBlock.of("!$T.replaces(reader, $L, $L)", RECORDS, faults, identity);
    CodeBlock next = Code.statement("continue");
    return code.isEmpty()
        ? Code.when(CodeBlock.of("$L && $L", again, ignored), next)
        : Code.when(again, Code.when(ignored, next).toBuilder().add(code.build()).build());
  }

  private CodeBlock branches(Node node, String key) {
    Node.Branches members = node.members;
    if (members.named.length == 1 && members.wildcards.length == 0) {
      return value(members.child(0));
    }
    Map<Integer, CodeBlock> cases = new LinkedHashMap<>();
    for (int i = 0; i < members.named.length; i++) {
      cases.put(i, value(members.child(i)));
    }
    return Code.choose(key, cases, members.wildcards.length > 0 ? value(members.child(-1)) : null);
  }

  private CodeBlock array(Node node) {
    Node.Branches elements = node.elements;
    int[] indexes = node.indexes;
    Ending ending = new Ending(plan, node.depth);
    CodeBlock.Builder loop = CodeBlock.builder();
    if (indexes.length == 0) {
      loop.beginControlFlow("while ($T.nextElement(reader))", SCAN)
          .add(attempt(value(elements.child(-1)), recover(node, untracked(node))))
          .endControlFlow();
      return container(node, elements, "Array", CodeBlock.of(""), loop.build(), ending);
    }
    String index = locals.at(node.depth, "index");
    boolean wild = elements.wildcards.length > 0;
    CodeBlock.Builder element = CodeBlock.builder();
    for (int i = 0; i < indexes.length; i++) {
      CodeBlock unreached = CodeBlock.of("$L <= $L", index, indexes[i]);
      if (absentIf(unreached, elements.named[i], ending)) {
        ending.suspect(unreached);
      }
      if (i == 0) {
        element.beginControlFlow("if ($L == $L)", index, indexes[i]);
      } else {
        element.nextControlFlow("else if ($L == $L)", index, indexes[i]);
      }
      if (!wild && i == indexes.length - 1) {
        element.addStatement("$T.lastWanted(reader)", SCAN);
      }
      element.add(value(elements.child(i)));
    }
    element
        .nextControlFlow("else")
        .add(wild ? value(elements.child(-1)) : Code.statement("reader.skipValue()"))
        .endControlFlow();
    int last = indexes[indexes.length - 1];
    String wanted = wild ? "" : index + " <= " + last + " && ";
    loop.beginControlFlow("for (; $L$T.nextElement(reader); $L++)", wanted, SCAN, index)
        .add(attempt(element.build(), recover(node, untracked(node))))
        .endControlFlow();
    if (!wild) {
      loop.add(
          Code.when(
              CodeBlock.of("$L > $L", index, last), Code.statement("$T.skipRest(reader)", SCAN)));
    }
    CodeBlock state = Code.statement("long $L = 0", index);
    return container(node, elements, "Array", state, loop.build(), ending);
  }

  /** Puts a loop between the opening of its container, which may be a null, and its ending. */
  private CodeBlock container(
      Node node,
      Node.Branches inside,
      String kind,
      CodeBlock state,
      CodeBlock loop,
      Ending ending) {
    String faults = locals.at(node.depth, "faults");
    CodeBlock.Builder code = state.toBuilder().addStatement("$T $L = null", Faults.class, faults);
    CodeBlock isNull = SKIP_NULL;
    if (inside.wildcards.length > 0) {
      isNull = CodeBlock.of("$L", locals.at(node.depth, "isNull"));
      code.addStatement("boolean $L = $L", isNull, SKIP_NULL);
      if (absentIf(isNull, inside.wildcards, ending)) {
        ending.suspect(isNull);
      }
    }
    code.beginControlFlow("if (!$L)", isNull)
        .addStatement("reader.begin$L()", kind)
        .addStatement("int $L = reader.depth()", locals.at(node.depth, "depth"));
    for (Variable variable : plan.variables(inside.wildcards)) {
      if (variable.firstWildcard == node.depth) {
        code.add(variable.open());
      }
    }
    return code.add(loop).endControlFlow().add(ending.toCode(faults)).build();
  }

  /** Returns whether any of the paths can be missing. */
  private boolean absentIf(CodeBlock test, int[] paths, Ending ending) {
    boolean required = false;
    for (Variable variable : plan.variables(paths)) {
      required |= ending.absentIf(test, variable, matchedKey(variable));
    }
    return required;
  }

  private String matchedKey(Variable variable) {
    return variable.isMap() ? locals.at(variable.firstWildcard, "name") : "";
  }

  private String keysOf(Node node) {
    List<Variable> through = plan.variables(node.members.paths);
    String owner =
        node.depth == 0 || through.isEmpty()
            ? plan.product.type().simpleName()
            : through.get(0).property.name();
    return declarations.constant(
        owner + "Keys",
        TypeName.get(Keys.class),
        CodeBlock.of("$T.of($L)", Keys.class, Code.strings(node.names)));
  }

  /** Returns what an error waits for, in a value at the node that has no tracked key of its own. */
  private CodeBlock untracked(Node node) {
    return plan.isBelowKey(node) ? CodeBlock.of("$T.KEY_ABOVE", RECORDS) : CodeBlock.of("null");
  }

  private CodeBlock recover(Node node, Object key) {
    return recover(locals.at(node.depth, "faults"), locals.at(node.depth, "depth"), key);
  }

  private static CodeBlock recover(String faults, String depth, Object key) {
    return Code.statement("$1L = $2T.recover(reader, $3L, $1L, $4L, e)", faults, SCAN, depth, key);
  }

  private static CodeBlock attempt(CodeBlock body, CodeBlock recover) {
    return CodeBlock.builder()
        .beginControlFlow("try")
        .add(body)
        .nextControlFlow("catch ($T e)", FieldException.class)
        .add(recover)
        .endControlFlow()
        .build();
  }
}
