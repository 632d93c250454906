package dev.fieldscan.internal.model;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Modifier;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the {@code @Nullable} annotations and the {@link ForeignAnnotation}s of a compiled record's
 * fields, accessors and canonical constructor (JVMS 4.7.16 to 4.7.20). Neither type model shows
 * them all: before JDK 22 javac hides type annotations in class files from processors, and
 * reflection drops an annotation whose library is not there at run time. A record would then mean
 * one thing or another, depending on how it was built.
 */
public final class ClassFileAnnotations {
  private static final int TYPE_ARGUMENT = 3;
  private static final byte INVOKE_STATIC = (byte) 0xB8;

  private final DataInputStream in;
  private final Set<String> places = new HashSet<>();
  private final Map<String, List<ForeignAnnotation>> foreign = new HashMap<>();

  /** The instance fields, which in a record are its components, in order. */
  private final List<String> components = new ArrayList<>();

  private final StringBuilder componentDescriptors = new StringBuilder();
  private String[] texts = {};

  /**
   * The indexes that a constant holds: one for a class, and two halves for a method or its name.
   */
  private int[] links = {};

  private final Finder finder;
  private boolean hasInit;
  private @Nullable String wrapped;

  /** Opens the class files of the Kotlin value classes that a record holds. */
  public interface Finder {
    /** Returns the file of a class such as {@code a/Outer$Inner}, or null if there is none. */
    @Nullable InputStream open(String internalName) throws IOException;
  }

  private ClassFileAnnotations(InputStream classFile, Finder finder) {
    this.finder = finder;
    in = new DataInputStream(new BufferedInputStream(classFile));
  }

  /**
   * What a class file says.
   *
   * @param nullablePlaces each a field's name, or a place's {@link #argument}
   * @param foreign by the name of the component or constant, or the empty name for the class
   */
  public record Found(Set<String> nullablePlaces, Map<String, List<ForeignAnnotation>> foreign) {
    public static final Found NOTHING = new Found(Set.of(), Map.of());

    /** Returns the annotations under one name. */
    public List<ForeignAnnotation> foreignOf(String member) {
      return foreign.getOrDefault(member, List.of());
    }
  }

  public static Found read(InputStream classFile, Finder finder) throws IOException {
    ClassFileAnnotations reader = new ClassFileAnnotations(classFile, finder);
    reader.readClass();
    return new Found(reader.places, reader.foreign);
  }

  /** Returns what a value class wraps and checks, or null if its file is not found. */
  static KotlinClasses.@Nullable ValueClass readValueClass(String name, Finder finder)
      throws IOException {
    try (InputStream classFile = finder.open(name)) {
      if (classFile == null) {
        return null;
      }
      ClassFileAnnotations reader = new ClassFileAnnotations(classFile, other -> null);
      reader.readClass();
      return new KotlinClasses.ValueClass(reader.wrapped, reader.hasInit);
    }
  }

  /** Returns the place of a type argument of the type at a place. */
  public static String argument(String place, int index) {
    return place + '.' + index;
  }

  private void readClass() throws IOException {
    in.skipNBytes(8); // magic number and version
    readConstants();
    in.skipNBytes(6); // flags, class and superclass
    in.skipNBytes(2L * in.readUnsignedShort()); // interfaces
    for (int fields = in.readUnsignedShort(); fields > 0; fields--) {
      readField();
    }
    for (int methods = in.readUnsignedShort(); methods > 0; methods--) {
      readMethod();
    }
    for (int attributes = in.readUnsignedShort(); attributes > 0; attributes--) {
      String attribute = nextText();
      int length = in.readInt();
      if (attribute.equals("RuntimeVisibleAnnotations")) {
        readAnnotations("", false);
      } else {
        in.skipNBytes(length);
      }
    }
  }

  private List<ForeignAnnotation> foreignOf(String member) {
    return foreign.computeIfAbsent(member, name -> new ArrayList<>());
  }

  private void readField() throws IOException {
    boolean isStatic = Modifier.isStatic(in.readUnsignedShort());
    String field = nextText();
    String descriptor = nextText();
    if (!isStatic) {
      components.add(field);
      componentDescriptors.append(descriptor);
    }
    for (int attributes = in.readUnsignedShort(); attributes > 0; attributes--) {
      String attribute = nextText();
      int length = in.readInt();
      if (attribute.matches("Runtime(V|Inv)isible(Type)?Annotations")) {
        readAnnotations(field, attribute.contains("Type"));
      } else {
        in.skipNBytes(length);
      }
    }
  }

  /** As in source, only the annotations of the declaration count here, not those of its types. */
  private void readMethod() throws IOException {
    in.skipNBytes(2); // flags
    String method = nextText();
    String descriptor = nextText();
    String accessed =
        components.stream()
            .filter(each -> descriptor.startsWith("()") && KotlinClasses.belongsTo(method, each))
            .findFirst()
            .orElse(null);
    for (int i = 0; i < components.size(); i++) {
      foreignOf(components.get(i)).addAll(KotlinClasses.marksOf(method, i, texts, finder));
    }
    if (method.equals("<init>")
        && descriptor.startsWith("(" + componentDescriptors + "I")
        && descriptor.endsWith("/DefaultConstructorMarker;)V")) {
      foreignOf("").add(KotlinClasses.DEFAULT_ARGUMENTS);
    }
    boolean canonical =
        method.equals("<init>")
            && descriptor
                .replace("Lkotlin/jvm/internal/DefaultConstructorMarker;", "")
                .equals("(" + componentDescriptors + ")V");
    for (int attributes = in.readUnsignedShort(); attributes > 0; attributes--) {
      String attribute = nextText();
      int length = in.readInt();
      if (accessed != null && attribute.matches("Runtime(V|Inv)isibleAnnotations")) {
        readAnnotations(accessed, false);
      } else if (canonical && attribute.matches("Runtime(V|Inv)isibleParameterAnnotations")) {
        int parameters = in.readUnsignedByte();
        for (int i = 0; i < parameters; i++) {
          // With a value class, Kotlin annotates a twin constructor that has one more parameter.
          readAnnotations(i < components.size() ? components.get(i) : "<marker>", false);
        }
      } else if (attribute.equals("Code") && method.endsWith("-impl")) {
        readValueClassCode(method + descriptor, ByteBuffer.wrap(in.readNBytes(length)));
      } else {
        in.skipNBytes(length);
      }
    }
  }

  /** Looks at the two methods that Kotlin writes for every value class, around its one field. */
  private void readValueClassCode(String signature, ByteBuffer attribute) {
    ByteBuffer code = attribute.slice(8, attribute.getInt(4));
    String field = componentDescriptors.toString();
    if (signature.equals("constructor-impl(" + field + ")" + field)) {
      // Without an init block it loads and returns its argument, perhaps after a check for null.
      int length = code.limit();
      hasInit =
          length > 2
              && !((length == 8 || length == 9)
                  && nameOf(calledAt(code, length - 5)).equals("checkNotNullParameter"));
    } else if (signature.startsWith("hashCode-impl(")) {
      for (int at = 0; at < code.limit() - 2; at++) {
        int called = calledAt(code, at);
        if (nameOf(called).equals("hashCode-impl")) {
          wrapped = texts[links[links[called] >>> 16]];
        }
      }
    }
  }

  /** Returns the constant of the static method that is called at an offset, or else 0. */
  private int calledAt(ByteBuffer code, int at) {
    return code.get(at) == INVOKE_STATIC && code.getChar(at + 1) < links.length
        ? code.getChar(at + 1)
        : 0;
  }

  private String nameOf(int method) {
    return Objects.requireNonNullElse(texts[links[links[method] & 0xFFFF] >>> 16], "");
  }

  private void readConstants() throws IOException {
    texts = new String[in.readUnsignedShort()];
    links = new int[texts.length];
    for (int i = 1; i < texts.length; i++) {
      switch (in.readUnsignedByte()) {
        case 1 -> texts[i] = in.readUTF();
        case 7 -> links[i] = in.readUnsignedShort();
        case 10, 12 -> links[i] = in.readInt();
        case 8, 16, 19, 20 -> in.skipNBytes(2);
        case 15 -> in.skipNBytes(3);
        case 3 -> texts[i] = String.valueOf(in.readInt() != 0); // Only booleans are looked up.
        case 4, 9, 11, 17, 18 -> in.skipNBytes(4);
        case 5, 6 -> {
          in.skipNBytes(8);
          i++; // A long or a double takes two entries.
        }
        default -> throw new IOException("unknown kind of constant");
      }
    }
  }

  private void readAnnotations(String field, boolean onTypes) throws IOException {
    for (int annotations = in.readUnsignedShort(); annotations > 0; annotations--) {
      String place = onTypes ? nextPlace(field) : field;
      String simpleName = nextSimpleName();
      if (simpleName.equals("Nullable")) {
        places.add(place);
      }
      Map<String, List<String>> members = nextMembers();
      if (!onTypes && ForeignAnnotation.matters(simpleName)) {
        foreignOf(field).add(new ForeignAnnotation(simpleName, members));
      }
    }
  }

  /** As in source, a mark on an array's element or a wildcard's bound counts for the whole. */
  private String nextPlace(String field) throws IOException {
    in.skipNBytes(1); // the kind of target, which is a field
    String place = field;
    for (int steps = in.readUnsignedByte(); steps > 0; steps--) {
      int kind = in.readUnsignedByte();
      int index = in.readUnsignedByte();
      place = kind == TYPE_ARGUMENT ? argument(place, index) : place;
    }
    return place;
  }

  private Map<String, List<String>> nextMembers() throws IOException {
    Map<String, List<String>> members = new HashMap<>();
    for (int count = in.readUnsignedShort(); count > 0; count--) {
      List<String> values = new ArrayList<>();
      members.put(nextText(), values);
      readValue(values);
    }
    return members;
  }

  /** Passes a member's value, and keeps its strings, booleans, classes and enum constants. */
  private void readValue(List<String> values) throws IOException {
    switch (in.readUnsignedByte()) {
      case 's', 'Z' -> values.add(nextText());
      case 'c' -> values.add(nextSimpleName());
      case 'e' -> {
        in.skipNBytes(2); // type
        values.add(nextText());
      }
      case '@' -> {
        in.skipNBytes(2);
        nextMembers();
      }
      case '[' -> {
        for (int count = in.readUnsignedShort(); count > 0; count--) {
          readValue(values);
        }
      }
      default -> in.skipNBytes(2);
    }
  }

  private String nextSimpleName() throws IOException {
    return nextText().replaceAll("^L(.*[/$])?|;$", "");
  }

  private String nextText() throws IOException {
    return texts[in.readUnsignedShort()];
  }
}
