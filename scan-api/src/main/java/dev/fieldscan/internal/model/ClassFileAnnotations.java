package dev.fieldscan.internal.model;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the {@code @Nullable} annotations and the {@link ForeignNames} of a compiled record's
 * fields, accessors and canonical constructor (JVMS 4.7.16 to 4.7.20). Neither type model shows
 * them all: before JDK 22 javac hides type annotations in class files from processors, and
 * reflection drops an annotation whose library is not there at run time. A record would then mean
 * one thing or another, depending on how it was built.
 */
public final class ClassFileAnnotations {
  private static final int TYPE_ARGUMENT = 3;

  private final DataInputStream in;
  private final Set<String> places = new HashSet<>();
  private final Map<String, String> keys = new HashMap<>();

  /** The instance fields, which in a record are its components, in order. */
  private final List<String> components = new ArrayList<>();

  private final StringBuilder componentDescriptors = new StringBuilder();
  private String[] texts = {};

  private ClassFileAnnotations(InputStream classFile) {
    in = new DataInputStream(new BufferedInputStream(classFile));
  }

  /**
   * What a class file says.
   *
   * @param nullablePlaces each a field's name, or a place's {@link #argument}
   * @param foreignNames by the name of the component
   */
  public record Found(Set<String> nullablePlaces, Map<String, String> foreignNames) {
    public static final Found NOTHING = new Found(Set.of(), Map.of());
  }

  public static Found read(InputStream classFile) throws IOException {
    ClassFileAnnotations reader = new ClassFileAnnotations(classFile);
    reader.readClass();
    return new Found(reader.places, reader.keys);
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
    boolean accessor = components.contains(method) && descriptor.startsWith("()");
    boolean canonical =
        method.equals("<init>") && descriptor.equals("(" + componentDescriptors + ")V");
    for (int attributes = in.readUnsignedShort(); attributes > 0; attributes--) {
      String attribute = nextText();
      int length = in.readInt();
      if (accessor && attribute.matches("Runtime(V|Inv)isibleAnnotations")) {
        readAnnotations(method, false);
      } else if (canonical && attribute.matches("Runtime(V|Inv)isibleParameterAnnotations")) {
        int parameters = in.readUnsignedByte();
        for (int i = 0; i < parameters; i++) {
          readAnnotations(components.get(i), false);
        }
      } else {
        in.skipNBytes(length);
      }
    }
  }

  private void readConstants() throws IOException {
    texts = new String[in.readUnsignedShort()];
    for (int i = 1; i < texts.length; i++) {
      switch (in.readUnsignedByte()) {
        case 1 -> texts[i] = in.readUTF();
        case 7, 8, 16, 19, 20 -> in.skipNBytes(2);
        case 15 -> in.skipNBytes(3);
        case 3, 4, 9, 10, 11, 12, 17, 18 -> in.skipNBytes(4);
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
      String simpleName = nextText().replaceAll("^L(.*[/$])?|;$", "");
      if (simpleName.equals("Nullable")) {
        places.add(place);
      }
      for (int members = in.readUnsignedShort(); members > 0; members--) {
        boolean holdsKey = nextText().equals(ForeignNames.memberOf(simpleName)) && !onTypes;
        String key = ForeignNames.keyIn(nextValue());
        if (holdsKey && key != null) {
          keys.putIfAbsent(field, key);
        }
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

  private void skipMembers() throws IOException {
    for (int members = in.readUnsignedShort(); members > 0; members--) {
      in.skipNBytes(2); // name
      nextValue();
    }
  }

  /** Passes a member's value, and returns it if it is a string. */
  private @Nullable String nextValue() throws IOException {
    switch (in.readUnsignedByte()) {
      case 's' -> {
        return nextText();
      }
      case 'e' -> in.skipNBytes(4);
      case '@' -> {
        in.skipNBytes(2);
        skipMembers();
      }
      case '[' -> {
        for (int values = in.readUnsignedShort(); values > 0; values--) {
          nextValue();
        }
      }
      default -> in.skipNBytes(2);
    }
    return null;
  }

  private String nextText() throws IOException {
    return texts[in.readUnsignedShort()];
  }
}
