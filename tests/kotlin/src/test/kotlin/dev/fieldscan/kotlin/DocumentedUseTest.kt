package dev.fieldscan.kotlin

import dev.fieldscan.At
import dev.fieldscan.Default
import dev.fieldscan.Json
import dev.fieldscan.Naming
import dev.fieldscan.Scan
import dev.fieldscan.Tag
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test

@Scan(naming = Naming.SNAKE_CASE)
@JvmRecord
data class Issue(
    val commentCount: Int,
    @At("user.login") val author: String,
    val closedBy: String?,
    @Default("[]") val labels: List<String>,
)

@Scan(tag = "type")
sealed interface Shape {
  @Tag("circle") @JvmRecord data class Circle(val radius: Double) : Shape

  @Tag("square") @JvmRecord data class Square(val side: Double) : Shape
}

/** The code of docs/kotlin.md. */
class DocumentedUseTest {
  @Test
  fun `a data class is read`() {
    val json = """{"comment_count": 3, "user": {"login": "ada"}}"""
    val issue = Json.scanner(Issue::class.java).scan(Json.view(json))

    assertThat(issue).isEqualTo(Issue(3, "ada", null, emptyList()))
  }

  @Test
  fun `a tag picks the class of a sealed interface`() {
    val json = """[{"type": "circle", "radius": 1}, {"side": 2, "type": "square"}]"""
    val shapes = Json.scanner(Shape::class.java).each(Json.view(json), "[*]").toList()

    assertThat(shapes).containsExactly(Shape.Circle(1.0), Shape.Square(2.0))
  }
}
