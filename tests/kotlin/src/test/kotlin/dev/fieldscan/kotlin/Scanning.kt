package dev.fieldscan.kotlin

import dev.fieldscan.Json

/** Reads a document by reflection, which is how every Kotlin class at the root is read. */
inline fun <reified T : Any> scan(json: String): T =
    Json.scanner(T::class.java).scan(Json.view(json))
