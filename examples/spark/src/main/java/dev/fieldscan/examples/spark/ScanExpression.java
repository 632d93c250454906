package dev.fieldscan.examples.spark;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.analysis.TypeCheckResult;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.codegen.CodeBlock;
import org.apache.spark.sql.catalyst.expressions.codegen.CodegenContext;
import org.apache.spark.sql.catalyst.expressions.codegen.ExprCode;
import org.apache.spark.sql.types.BinaryType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.NullType;
import org.apache.spark.sql.types.StringType;
import org.jspecify.annotations.Nullable;
import scala.collection.immutable.IndexedSeq;
import scala.collection.immutable.Seq;
import scala.jdk.javaapi.CollectionConverters;

/**
 * {@link JsonFields} as a node of a query plan. A UDF would decode each row to a {@code String} and
 * convert the result back; an expression sees Spark's own bytes. It is public only for Spark's
 * generated code.
 */
public final class ScanExpression extends Expression implements Serializable {
  private static final long serialVersionUID = 1;

  @SuppressWarnings("serial") // Every expression is serializable, though their base class is not.
  private final Expression json;

  private final JsonFields fields;

  /** Spark copies a node by calling this with the node's product elements. */
  public ScanExpression(Expression json, JsonFields fields) {
    this.json = json;
    this.fields = fields;
  }

  /** Returns the struct for a {@code UTF8String} or a {@code byte[]}. */
  public InternalRow scan(Object value) {
    return fields.scanner().scan(value);
  }

  @Override
  public @Nullable Object eval(InternalRow input) {
    Object value = json.eval(input);
    return value == null ? null : scan(value);
  }

  @Override
  public ExprCode doGenCode(CodegenContext context, ExprCode result) {
    ExprCode input = json.genCode(context);
    String self = context.addReferenceObj("fieldscan", this, ScanExpression.class.getName());
    String code =
        String.format(
            "%s%nboolean %s = %s;%nInternalRow %s = %2$s ? null : %s.scan(%s);",
            input.code(), result.isNull(), input.isNull(), result.value(), self, input.value());
    return new ExprCode(
        new CodeBlock(seq(List.of(code)), seq(List.of())), result.isNull(), result.value());
  }

  @Override
  public TypeCheckResult checkInputDataTypes() {
    DataType type = json.dataType();
    return type instanceof StringType || type instanceof BinaryType || type instanceof NullType
        ? super.checkInputDataTypes()
        : new TypeCheckResult.TypeCheckFailure(
            "JSON must be a string or binary column, not " + type.simpleString());
  }

  @Override
  public DataType dataType() {
    return fields.schema();
  }

  @Override
  public boolean nullable() {
    return true;
  }

  /** Keeps the optimizer from copying the scan into a filter on its result. */
  @Override
  public boolean expensive() {
    return true;
  }

  /** Keeps the optimizer from moving the scan before a filter that removes bad records. */
  @Override
  public boolean throwable() {
    return true;
  }

  @Override
  public String prettyName() {
    return "fieldscan";
  }

  @Override
  public Seq<Expression> children() {
    return seq(List.of(json));
  }

  @Override
  public Expression withNewChildrenInternal(IndexedSeq<Expression> children) {
    return new ScanExpression(children.head(), fields);
  }

  @Override
  public int productArity() {
    return 2;
  }

  @Override
  public Object productElement(int index) {
    return Objects.checkIndex(index, 2) == 0 ? json : fields;
  }

  @Override
  public boolean canEqual(Object other) {
    return other instanceof ScanExpression;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ScanExpression that
        && json.equals(that.json)
        && fields.equals(that.fields);
  }

  @Override
  public int hashCode() {
    return Objects.hash(json, fields);
  }

  private static <T> Seq<T> seq(List<T> elements) {
    return CollectionConverters.asScala(elements).toList();
  }
}
