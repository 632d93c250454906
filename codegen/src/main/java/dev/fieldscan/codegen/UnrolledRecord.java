package dev.fieldscan.codegen;

import static dev.fieldscan.codegen.Syntax.RECORDS;
import static dev.fieldscan.codegen.Syntax.SCAN;
import static dev.fieldscan.codegen.Syntax.SKIP_NULL;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import dev.fieldscan.codegen.AbsenceChecks.Absence;
import dev.fieldscan.error.FieldException;
import dev.fieldscan.internal.match.Node;
import dev.fieldscan.reader.Keys;
import dev.fieldscan.reader.ScanSupport.Faults;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/**
 * Writes the method of a record that has a {@link RecordPlan}: one loop for each container on its
 * paths. The loops nest, since they share local variables, except where a container {@linkplain
 * RecordPlan#hasOwnMethod has its own method}.
 */
final class UnrolledRecord {
  private final RecordPlan plan;
  private final LocalNames locals;
  private final Declarations declarations;

  /** One for each component, in order. */
  private final List<ComponentVariable> variables;

  UnrolledRecord(
      RecordPlan plan, LocalNames locals, Declarations declarations, ValueExpressions values) {
    this.plan = plan;
    this.locals = locals;
    this.declarations = declarations;
    variables =
        plan.components.stream().map(c -> new ComponentVariable(c, locals, values)).toList();
  }

  CodeBlock body() {
    CodeBlock.Builder code = CodeBlock.builder();
    variables.forEach(variable -> code.add(variable.declare()));
    if (plan.root.order.length == 0) {
      code.addStatement("reader.skipValue()");
    } else {
      code.add(value(plan.root));
    }
    List<CodeBlock> arguments = new ArrayList<>();
    for (ComponentVariable variable : variables) {
      code.add(variable.fillIfAbsent());
      arguments.add(variable.argument());
    }
    return code.add(Syntax.construct(plan.product.type(), arguments)).build();
  }

  private CodeBlock value(Node node) {
    return plan.hasOwnMethod(node) ? call(node) : inline(node);
  }

  /** Declares a container's method and calls it, as in {@code id = readId(reader, names)}. */
  private CodeBlock call(Node node) {
    List<ComponentVariable> filled = variablesOf(node.paths);
    List<ParameterSpec> lists =
        filled.stream()
            .filter(v -> v.plan.hasListAt(node.depth))
            .map(v -> ParameterSpec.builder(v.type(), v.name).build())
            .toList();
    ComponentVariable result =
        filled.stream().filter(v -> !v.plan.hasListAt(node.depth)).findAny().orElse(null);
    String method =
        declarations.method(
            filled.get(0).plan.property().name(),
            result == null ? TypeName.VOID : result.type(),
            lists,
            () ->
                result == null
                    ? inline(node)
                    : result.declare().toBuilder()
                        .add(inline(node))
                        .addStatement("return $L", result.name)
                        .build());
    return Syntax.statement(
        "$L$L(reader$L)",
        result == null ? "" : result.name + " = ",
        method,
        lists.stream().map(list -> ", " + list.name()).collect(Collectors.joining()));
  }

  private CodeBlock inline(Node node) {
    int reading = node.order[0];
    if (reading == Node.OBJECT) {
      return object(node);
    }
    if (reading == Node.ARRAY) {
      return node.indexes.length == 0 ? everyElement(node) : indexedElements(node);
    }
    boolean isUnreadTag = reading == variables.size();
    return isUnreadTag ? Syntax.statement("reader.skipValue()") : variables.get(reading).read();
  }

  /** Writes the loop over the named keys of an object. */
  private CodeBlock object(Node node) {
    SeenKeys seen = new SeenKeys(locals.at(node.depth, "seen"), node.names.size());
    List<Absence> absences = new ArrayList<>();
    List<Integer> requiredKeys = new ArrayList<>();
    CodeBlock.Builder loop = CodeBlock.builder();
    for (int i = 0; i < node.names.size(); i++) {
      int[] paths = node.members.named[i];
      absences.addAll(absences(paths, seen.lacks(i)));
      if (plan.requiresAny(paths, node.depth)) {
        requiredKeys.add(i);
      }
      for (ComponentVariable variable : variablesOf(paths)) {
        if (variable.plan.hasListAt(node.depth)) {
          loop.addStatement("int $L = $L.size()", sizeBefore(node, variable), variable.name);
        }
      }
    }
    String key = locals.at(node.depth, "key");
    CodeBlock member =
        CodeBlock.builder()
            .add(onRepeatedKey(node, seen, key))
            .add(seen.add(key))
            .add(byKey(node, key, i -> value(node.members.child(i))))
            .build();
    loop.beginControlFlow("for (int $1L; ($1L = $2L) >= 0; )", key, seen.nextMember(keysOf(node)))
        .add(attempt(node, member, key))
        .endControlFlow();
    return seen.declare().toBuilder()
        .add(declareFaults(node))
        .add(unlessNull(node, SKIP_NULL, "Object", loop.build()))
        .add(checks(node, absences, List.of(seen.mayLackAny(requiredKeys))))
        .build();
  }

  /** Applies the duplicate rule. If the later value wins, undoes what the earlier one gave. */
  private CodeBlock onRepeatedKey(Node node, SeenKeys seen, String key) {
    CodeBlock undo = byKey(node, key, i -> undoMember(node, i));
    CodeBlock ignored = CodeBlock.of("!$T.replaces(reader, $L, $L)", RECORDS, faults(node), key);
    CodeBlock next = Syntax.statement("continue");
    return undo.isEmpty()
        ? Syntax.when(CodeBlock.of("$L && $L", seen.has(key), ignored), next)
        : Syntax.when(seen.has(key), Syntax.when(ignored, next).toBuilder().add(undo).build());
  }

  private CodeBlock undoMember(Node node, int key) {
    CodeBlock.Builder undo = CodeBlock.builder();
    for (ComponentVariable variable : variablesOf(node.members.named[key])) {
      if (variable.plan.hasListAt(node.depth)) {
        undo.addStatement(
            "$T.truncate($L, $L)", RECORDS, variable.name, sizeBefore(node, variable));
      } else if (!plan.overwrites(node.members.child(key), variable.plan)) {
        undo.add(variable.reset());
      }
    }
    return undo.build();
  }

  /** Names the variable that holds the size which a list had when an object began. */
  private String sizeBefore(Node node, ComponentVariable list) {
    return locals.at(node.depth, list.name + "Size");
  }

  /** Writes a switch over an object's keys, or the one case if it has one key. */
  private static CodeBlock byKey(Node node, String key, IntFunction<CodeBlock> caseOf) {
    if (node.names.size() == 1) {
      return caseOf.apply(0);
    }
    Map<Integer, CodeBlock> cases = new LinkedHashMap<>();
    for (int i = 0; i < node.names.size(); i++) {
      cases.put(i, caseOf.apply(i));
    }
    cases.values().removeIf(CodeBlock::isEmpty);
    return Syntax.switchOn(key, cases);
  }

  /** Writes the loop of a {@code [*]}. */
  private CodeBlock everyElement(Node node) {
    CodeBlock.Builder loop = CodeBlock.builder();
    for (ComponentVariable variable : variablesOf(node.paths)) {
      if (variable.plan.startsListAt(node.depth)) {
        loop.add(variable.startList());
      }
    }
    loop.beginControlFlow("while ($T.nextElement(reader))", SCAN)
        .add(attempt(node, value(node.elements.child(-1)), keyOfElement(node)))
        .endControlFlow();
    CodeBlock isNull = CodeBlock.of("$L", locals.at(node.depth, "isNull"));
    return declareFaults(node).toBuilder()
        .addStatement("boolean $L = $L", isNull, SKIP_NULL)
        .add(unlessNull(node, isNull, "Array", loop.build()))
        .add(checks(node, absences(node.paths, isNull), List.of(isNull)))
        .build();
  }

  /** Writes the loop for paths such as {@code [0]} and {@code [2]}, which ends at the last. */
  private CodeBlock indexedElements(Node node) {
    int[] indexes = node.indexes;
    String index = locals.at(node.depth, "index");
    List<Absence> absences = new ArrayList<>();
    List<CodeBlock> guards = new ArrayList<>();
    CodeBlock.Builder element = CodeBlock.builder();
    for (int i = 0; i < indexes.length; i++) {
      CodeBlock unreached = CodeBlock.of("$L <= $L", index, indexes[i]);
      absences.addAll(absences(node.elements.named[i], unreached));
      if (plan.requiresAny(node.elements.named[i], node.depth)) {
        guards.add(unreached);
      }
      if (i == 0) {
        element.beginControlFlow("if ($L == $L)", index, indexes[i]);
      } else {
        element.nextControlFlow("else if ($L == $L)", index, indexes[i]);
      }
      if (i == indexes.length - 1) {
        element.addStatement("$T.lastWanted(reader)", SCAN);
      }
      element.add(value(node.elements.child(i)));
    }
    element.nextControlFlow("else").addStatement("reader.skipValue()").endControlFlow();
    int last = indexes[indexes.length - 1];
    CodeBlock loop =
        CodeBlock.builder()
            .beginControlFlow(
                "for (; $1L <= $2L && $3T.nextElement(reader); $1L++)", index, last, SCAN)
            .add(attempt(node, element.build(), keyOfElement(node)))
            .endControlFlow()
            .beginControlFlow("if ($L > $L)", index, last)
            .addStatement("$T.skipRest(reader)", SCAN)
            .endControlFlow()
            .build();
    return CodeBlock.builder()
        .addStatement("long $L = 0", index)
        .add(declareFaults(node))
        .add(unlessNull(node, SKIP_NULL, "Array", loop))
        .add(checks(node, absences, guards))
        .build();
  }

  /** Opens an "Object" or an "Array" and runs its loop, unless a null stands in its place. */
  private CodeBlock unlessNull(Node node, CodeBlock isNull, String container, CodeBlock loop) {
    return CodeBlock.builder()
        .beginControlFlow("if (!$L)", isNull)
        .addStatement("reader.begin$L()", container)
        .addStatement("int $L = reader.depth()", locals.at(node.depth, "depth"))
        .add(loop)
        .endControlFlow()
        .build();
  }

  private List<Absence> absences(int[] paths, CodeBlock test) {
    return variablesOf(paths).stream().map(variable -> new Absence(variable, test)).toList();
  }

  private CodeBlock checks(Node node, List<Absence> absences, List<CodeBlock> guards) {
    return AbsenceChecks.of(node.depth, absences, guards, faults(node));
  }

  private List<ComponentVariable> variablesOf(int[] paths) {
    return plan.componentsOf(paths).stream().map(c -> variables.get(c.index())).toList();
  }

  private String keysOf(Node node) {
    List<ComponentPlan> inside = plan.componentsOf(node.paths);
    String owner =
        node.depth == 0 || inside.isEmpty()
            ? plan.product.type().simpleName()
            : inside.get(0).property().name();
    return declarations.constant(
        owner + "Keys",
        TypeName.get(Keys.class),
        CodeBlock.of("$T.of($L)", Keys.class, Syntax.strings(node.names)));
  }

  /**
   * Returns the key for {@code ScanSupport.recover} of an array's element. The error of the first
   * element in {@code {"a":["x"],"a":[1]}} has to wait, since the second {@code a} may replace it.
   */
  private CodeBlock keyOfElement(Node array) {
    return plan.isBelowKey(array) ? CodeBlock.of("$T.KEY_ABOVE", RECORDS) : CodeBlock.of("null");
  }

  private String faults(Node node) {
    return locals.at(node.depth, "faults");
  }

  private CodeBlock declareFaults(Node node) {
    return Syntax.statement("$T $L = null", Faults.class, faults(node));
  }

  /** Reads one value of a container, and hands its error to {@code ScanSupport.recover}. */
  private CodeBlock attempt(Node container, CodeBlock read, Object key) {
    return CodeBlock.builder()
        .beginControlFlow("try")
        .add(read)
        .nextControlFlow("catch ($T e)", FieldException.class)
        .addStatement(
            "$1L = $2T.recover(reader, $3L, $1L, $4L, e)",
            faults(container),
            SCAN,
            locals.at(container.depth, "depth"),
            key)
        .endControlFlow()
        .build();
  }
}
