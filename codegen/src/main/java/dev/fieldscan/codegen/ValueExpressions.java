package dev.fieldscan.codegen;

import static dev.fieldscan.codegen.Syntax.RECORDS;
import static dev.fieldscan.codegen.Syntax.SKIP_NULL;
import static dev.fieldscan.codegen.Syntax.type;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.fieldscan.Decoder;
import dev.fieldscan.Decoders;
import dev.fieldscan.Naming;
import dev.fieldscan.error.IncompatibleFieldException;
import dev.fieldscan.internal.model.Form;
import dev.fieldscan.internal.model.Property;
import dev.fieldscan.internal.model.Scalar;
import dev.fieldscan.internal.model.Schema;
import dev.fieldscan.internal.path.KeyNaming;
import dev.fieldscan.internal.path.Step;
import dev.fieldscan.reader.Token;
import java.net.URI;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Writes the expression that reads a value of some {@link Form} from a variable called {@code
 * reader}, such as {@code RecordSupport.require(reader).nextInt()}, or that names its decoder. How
 * a user's decoder treats null and absence is known only at run time, so the code asks it then.
 */
final class ValueExpressions {
  private static final CodeBlock READER = CodeBlock.of("reader");

  private final Schema schema;
  private final Declarations declarations;
  private final ReadMethods methods;

  ValueExpressions(ScannerScope scope, Schema schema, Declarations declarations) {
    this.schema = schema;
    this.declarations = declarations;
    this.methods = new ReadMethods(scope, schema, declarations, this);
  }

  /** Reads the next value, with null counting as absent unless the form takes it. */
  CodeBlock read(Form form) {
    if (form.hasCustomDecoder()) {
      return CodeBlock.of("$T.read($L, reader)", RECORDS, decoderConstant(form));
    }
    if (form.takesNull()) {
      return decode(form);
    }
    if (form instanceof Form.Maybe) {
      return CodeBlock.of("$L ? $L : $L", SKIP_NULL, absent(form), decode(form));
    }
    return decode(form, CodeBlock.of("$T.require(reader)", RECORDS));
  }

  /** Reads the next value, which is known not to count as absent. */
  CodeBlock decode(Form form) {
    return decode(form, READER);
  }

  private CodeBlock decode(Form form, CodeBlock reader) {
    if (form instanceof Form.Simple simple) {
      CodeBlock direct = next(simple.scalar(), reader);
      if (direct != null) {
        return direct;
      }
    } else if (form instanceof Form.Maybe maybe && !form.hasCustomDecoder()) {
      return held(form, decode(maybe.value(), reader));
    } else if (form instanceof Form.Many || form instanceof Form.Reference) {
      return CodeBlock.of("$L($L)", methods.of(form), reader);
    }
    return CodeBlock.of("$L.decode($L)", decoderConstant(form), reader);
  }

  /** Puts a value, which may be null, into what holds it if the form is a {@link Form.Maybe}. */
  CodeBlock held(Form form, CodeBlock value) {
    if (!(form instanceof Form.Maybe maybe) || maybe.holder() == Form.Holder.NULLABLE) {
      return value;
    }
    String factory = maybe.holder() == Form.Holder.OPTIONAL ? "ofNullable" : "of";
    return CodeBlock.of("$T.$L($L)", rawType(form), factory, value);
  }

  /** Returns what stands in for a missing value of a {@link Form.Maybe}. */
  CodeBlock absent(Form form) {
    return ((Form.Maybe) form).holder() == Form.Holder.NULLABLE
        ? CodeBlock.of("null")
        : CodeBlock.of("$T.empty()", rawType(form));
  }

  /**
   * Calls {@code absent()} of a user's decoder, for a path that the value just read lacks. If that
   * throws, the error names the absent field.
   */
  CodeBlock customAbsent(Form form, List<Step> rest) {
    CodeBlock decoder = decoderConstant(form);
    CodeBlock path = Syntax.path(rest);
    String method =
        declarations.method(
            decoder + " absent at " + path,
            "Absent" + hint(form),
            type(form).box(),
            () ->
                CodeBlock.builder()
                    .beginControlFlow("try")
                    .addStatement("return $L.absent()", decoder)
                    .nextControlFlow("catch ($T e)", RuntimeException.class)
                    .addStatement(
                        "throw new $T($T.rejected(reader, e).reason(), null,"
                            + "$W$T.missing(reader, $T.of($L)).location(), e)",
                        IncompatibleFieldException.class,
                        RECORDS,
                        Syntax.SCAN,
                        List.class,
                        path)
                    .endControlFlow()
                    .build());
    return CodeBlock.of("$L(reader)", method);
  }

  /** Returns the value of a property's {@code @Default}. */
  CodeBlock defaultOf(Property property) {
    String supplier =
        declarations.constant(
            property.name() + "Default",
            Syntax.generic(Supplier.class, type(property.form())),
            CodeBlock.of(
                "$T.defaultOf($L, $L,$Wreader -> $L)",
                RECORDS,
                Syntax.string(Objects.requireNonNull(property.defaultJson())),
                !schema.isMutable(property.form()),
                read(property.form())));
    return CodeBlock.of("$L.get()", supplier);
  }

  /** Returns a constant, the library's or the scanner's, that holds the form's decoder. */
  CodeBlock decoderConstant(Form form) {
    CodeBlock decoder = decoder(form);
    if (form instanceof Form.Simple simple
        && simple.scalar() != Scalar.UUID
        && simple.scalar() != Scalar.URI) {
      return decoder;
    }
    String hint = form instanceof Form.Custom custom ? custom.decoder().simpleName() : hint(form);
    return CodeBlock.of(
        "$L",
        declarations.constant(
            hint.endsWith("Decoder") ? hint : hint + "Decoder", decoderType(form), decoder));
  }

  private TypeName decoderType(Form form) {
    // The number in an OptionalInt has the type of its holder.
    Scalar scalar =
        form instanceof Form.Embedded embedded && embedded.value() instanceof Form.Simple simple
            ? simple.scalar()
            : null;
    TypeName decoded =
        scalar == Scalar.INT
            ? TypeName.INT
            : scalar == Scalar.LONG
                ? TypeName.LONG
                : scalar == Scalar.DOUBLE ? TypeName.DOUBLE : type(form);
    return Syntax.generic(Decoder.class, decoded);
  }

  private CodeBlock decoder(Form form) {
    if (form instanceof Form.Simple simple) {
      return switch (simple.scalar()) {
        case BYTE, SHORT, CHAR, INT_ARRAY -> CodeBlock.of("$T.$L", RECORDS, simple.scalar());
        case UUID -> CodeBlock.of("$T.uuid()", Decoders.class);
        case URI -> CodeBlock.of("$T.uri()", Decoders.class);
        default -> CodeBlock.of("$T.$L", Decoders.class, simple.scalar());
      };
    }
    if (form instanceof Form.Constant) {
      KeyNaming naming = form.type().naming();
      return naming == KeyNaming.INHERITED
          ? CodeBlock.of("$T.enumOf($T.class)", Decoders.class, type(form))
          : CodeBlock.of(
              "$T.enumOf($T.class, $T.$L)", Decoders.class, type(form), Naming.class, naming);
    }
    if (form instanceof Form.Count count) {
      return CodeBlock.of("$T.epoch($T.$L)", Decoders.class, ChronoUnit.class, count.unit().name());
    }
    if (form instanceof Form.Embedded embedded) {
      return CodeBlock.of("$L.orEmbedded()", decoderConstant(embedded.value()));
    }
    if (form instanceof Form.Custom custom) {
      return custom(custom);
    }
    if (form instanceof Form.Maybe maybe) {
      CodeBlock value = decoderConstant(maybe.value());
      return switch (maybe.holder()) {
        case NULLABLE -> CodeBlock.of("$L.orElse(null)", value);
        case OPTIONAL ->
            CodeBlock.of("$L.optional()$L", value, widening(type(form), optionalOf(maybe)));
        case OPTIONAL_INT -> CodeBlock.of("$T.optionalInt($L)", RECORDS, value);
        case OPTIONAL_LONG -> CodeBlock.of("$T.optionalLong($L)", RECORDS, value);
        case OPTIONAL_DOUBLE -> CodeBlock.of("$T.optionalDouble($L)", RECORDS, value);
      };
    }
    CodeBlock method = CodeBlock.of("$T::$L", declarations.owner(), methods.of(form));
    return schema
        .isObject(form)
        .map(isObject -> isObject ? Token.BEGIN_OBJECT : Token.BEGIN_ARRAY)
        .map(
            first ->
                CodeBlock.of("$T.startingWith($T.$L,$W$L)", RECORDS, Token.class, first, method))
        .orElse(method);
  }

  /** Lazy, so that a decoder may itself use the scanner, whichever is initialised first. */
  private static CodeBlock custom(Form.Custom form) {
    MirroredType decoder = MirroredType.from(form.decoder());
    return CodeBlock.of(
        "$T.lazy($L)$L",
        Decoders.class,
        CodeBlock.of(
            decoder.hasInstanceField() ? "() -> $T.INSTANCE" : "$T::new", decoder.typeName()),
        widening(type(form), type(decoder.decodedType())));
  }

  /** Turns a decoder of a subtype into one of the type that is declared. */
  private static CodeBlock widening(TypeName declared, TypeName decoded) {
    return CodeBlock.of(declared.box().equals(decoded) ? "" : ".map(value -> value)");
  }

  private static TypeName optionalOf(Form.Maybe maybe) {
    return Syntax.generic(Optional.class, type(maybe.value()));
  }

  /** Returns the reader's own call for a scalar, if it has one. */
  private static @Nullable CodeBlock next(Scalar scalar, CodeBlock reader) {
    return switch (scalar) {
      case BOOLEAN -> CodeBlock.of("$L.nextBoolean()", reader);
      case BYTE -> CodeBlock.of("$T.nextByte($L)", RECORDS, reader);
      case SHORT -> CodeBlock.of("$T.nextShort($L)", RECORDS, reader);
      case CHAR -> CodeBlock.of("$T.nextChar($L)", RECORDS, reader);
      case INT -> CodeBlock.of("$L.nextInt()", reader);
      case LONG -> CodeBlock.of("$L.nextLong()", reader);
      case FLOAT -> CodeBlock.of("$L.nextFloat()", reader);
      case DOUBLE -> CodeBlock.of("$L.nextDouble()", reader);
      case STRING -> CodeBlock.of("$L.nextString()", reader);
      case BIG_INTEGER -> CodeBlock.of("$L.nextBigInteger()", reader);
      case BIG_DECIMAL -> CodeBlock.of("$L.nextBigDecimal()", reader);
      case RAW -> CodeBlock.of("$L.nextRaw()", reader);
      default -> null;
    };
  }

  /** Returns the form's type as a part of a name: {@code ListOfString}. */
  static String hint(Form form) {
    if (form instanceof Form.Embedded embedded) {
      return hint(embedded.value()) + "OrEmbedded";
    }
    String name = form.type().simpleName().replace("[]", "Array");
    name = Character.toUpperCase(name.charAt(0)) + name.substring(1);
    if (form instanceof Form.Maybe maybe && maybe.holder() == Form.Holder.NULLABLE) {
      return "Nullable" + hint(maybe.value());
    }
    if (form instanceof Form.Maybe maybe && maybe.holder() == Form.Holder.OPTIONAL) {
      return name + hint(maybe.value());
    }
    return form instanceof Form.Many many ? name + "Of" + hint(many.element()) : name;
  }

  private static ClassName rawType(Form form) {
    return ClassName.get(MirroredType.from(form.type()).element());
  }
}
