package dev.solstice.value.php;

import dev.solstice.value.Builtins;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpClass;
import dev.solstice.value.PhpError;
import dev.solstice.value.StdClass;
import dev.solstice.value.collection.PhpCollection;
import dev.solstice.value.date.DateLibrary;
import java.util.List;
import java.util.function.Consumer;

/** The door to this package. */
public final class PhpLibrary {
    private static final List<String> EXCEPTIONS = List.of(
            "Exception",
            "ErrorException",
            "Error",
            "TypeError",
            "ValueError",
            "RuntimeException",
            "LogicException",
            "InvalidArgumentException",
            "DomainException",
            "LengthException",
            "OutOfRangeException",
            "OutOfBoundsException",
            "RangeException",
            "UnexpectedValueException");

    private PhpLibrary() {}

    public static void addTo(Builtins functions, Consumer<PhpClass> classes) {
        TextFunctions.addTo(functions);
        SubstringFunctions.addTo(functions);
        MultibyteFunctions.addTo(functions);
        ParsingFunctions.addTo(functions);
        SimilarityFunctions.addTo(functions);
        EncodingFunctions.addTo(functions);
        EntityFunctions.addTo(functions);
        JsonFunctions.addTo(functions);
        FilterFunctions.addTo(functions);
        UrlFunctions.addTo(functions);
        RegexFunctions.addTo(functions);
        ListFunctions.addTo(functions);
        CallbackFunctions.addTo(functions);
        SetFunctions.addTo(functions);
        SortFunctions.addTo(functions);
        MathFunctions.addTo(functions);
        TypeFunctions.addTo(functions);
        OutputFunctions.addTo(functions);
        LaravelHelpers.addTo(functions, classes);
        DateLibrary.addTo(functions, classes);
        functions.add("collect(value?)", PhpCollection::of);
        classes.accept(PhpCollection.type());
        classes.accept(new PhpClass("stdClass").constructor("", call -> new StdClass(PhpArray.EMPTY)));
        EXCEPTIONS.forEach(name -> classes.accept(PhpError.type(name)));
    }
}
