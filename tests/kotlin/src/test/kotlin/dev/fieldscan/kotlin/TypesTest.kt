package dev.fieldscan.kotlin

import dev.fieldscan.At
import dev.fieldscan.Default
import dev.fieldscan.error.FieldException
import dev.fieldscan.error.MissingFieldException
import java.util.Optional
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.assertThrows
import org.junit.jupiter.params.ParameterizedTest
import org.junit.jupiter.params.provider.CsvSource
import org.junit.jupiter.params.provider.ValueSource

/** What Kotlin's types and constructors mean to a scanner. */
class TypesTest {
  @JvmRecord data class User(val name: String)

  @JvmRecord
  data class Sparse(val text: String?, val count: Int?, val user: User?, val tags: List<String>?)

  @ParameterizedTest
  @ValueSource(strings = ["{}", """{"text": null, "count": null, "user": null, "tags": null}"""])
  fun `a nullable type may be absent or null`(json: String) {
    assertThat(scan<Sparse>(json)).isEqualTo(Sparse(null, null, null, null))
  }

  @Test
  fun `a nullable type holds a value that is there`() {
    assertThat(scan<Sparse>("""{"text": "t", "count": 2, "user": {"name": "n"}, "tags": ["x"]}"""))
        .isEqualTo(Sparse("t", 2, User("n"), listOf("x")))
  }

  @JvmRecord
  data class Dense(val text: String, val count: Int, val user: User, val tags: List<String>)

  @ParameterizedTest
  @CsvSource("text", "count", "user", "tags")
  fun `any other type is required`(key: String) {
    val json = """{"text": "t", "count": 2, "user": {"name": "n"}, "tags": []}"""

    val error = assertThrows<MissingFieldException> { scan<Dense>(json.replace(key, "other")) }

    assertThat(error.path()).isEqualTo(key)
  }

  @JvmRecord data class NullableElements(val names: List<String?>)

  @JvmRecord data class OptionalElements(val names: List<Optional<String>>)

  @Test
  fun `a nullable element is required, and an Optional one is not`() {
    val json = """{"names": ["a", null]}"""

    assertThat(assertThrows<FieldException> { scan<NullableElements>(json) }.path())
        .isEqualTo("names[1]")
    assertThat(scan<OptionalElements>(json).names)
        .containsExactly(Optional.of("a"), Optional.empty())
  }

  @JvmRecord
  data class Server
  @JvmOverloads
  constructor(
      @At("net.host") val host: String = "kotlin",
      @Default("8080") val port: Int = 1,
      val zone: String? = "kotlin",
  )

  @Test
  fun `default arguments and their overloads leave the annotations in force`() {
    assertThat(scan<Server>("""{"net": {"host": "h"}, "port": 2, "zone": "z"}"""))
        .isEqualTo(Server("h", 2, "z"))
  }

  @Test
  fun `Default is used, and a default argument is not`() {
    assertThat(scan<Server>("""{"net": {"host": "h"}}""")).isEqualTo(Server("h", 8080, null))
    assertThat(assertThrows<MissingFieldException> { scan<Server>("{}") }.path())
        .isEqualTo("net.host")
  }

  @JvmRecord data class Page<T>(@At("data") val items: List<T>, val next: String?)

  @JvmRecord data class Pages(val users: Page<User>, val ids: Map<String, Page<Long>>)

  @Test
  fun `a generic data class is read as a property`() {
    val json = """{"users": {"data": [{"name": "n"}], "next": "2"}, "ids": {"k": {"data": [7]}}}"""

    assertThat(scan<Pages>(json))
        .isEqualTo(Pages(Page(listOf(User("n")), "2"), mapOf("k" to Page(listOf(7L), null))))
  }

  /** Kotlin writes the parameter of this one as `List<? extends Shape>`. */
  @JvmRecord data class Drawing(@At("all") val shapes: List<Shape>)

  @Test
  fun `a list may hold a sealed interface`() {
    assertThat(scan<Drawing>("""{"all": [{"type": "square", "side": 2}]}"""))
        .isEqualTo(Drawing(listOf(Shape.Square(2.0))))
  }
}
