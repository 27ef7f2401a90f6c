// JShell start-up file: imports the library.
import io.github.relaysettings.*;
import io.github.relaysettings.bmrz.*;
import io.github.relaysettings.calculator.*;
import io.github.relaysettings.curve.*;
import io.github.relaysettings.ekra.*;
import io.github.relaysettings.ekra.carrier.*;
import io.github.relaysettings.ekra.reclose.*;
import io.github.relaysettings.ekra.selector.*;
import io.github.relaysettings.equipment.*;
import io.github.relaysettings.examples.*;
import io.github.relaysettings.export.*;
import io.github.relaysettings.fault.*;
import io.github.relaysettings.formula.*;
import io.github.relaysettings.grading.*;
import io.github.relaysettings.mir.*;
import io.github.relaysettings.mir.auxiliary.*;
import io.github.relaysettings.mir.earthfault.*;
import io.github.relaysettings.mir.feeder.*;
import io.github.relaysettings.mir.generator.*;
import io.github.relaysettings.mir.stage.*;
import io.github.relaysettings.mir.transformer.*;
import io.github.relaysettings.mr801.*;
import io.github.relaysettings.network.*;
import io.github.relaysettings.quantity.*;
import io.github.relaysettings.result.*;
import io.github.relaysettings.study.*;
import io.github.relaysettings.text.*;
import java.nio.file.*;
import java.util.*;
import static io.github.relaysettings.quantity.Units.*;

Locale RU = Locale.forLanguageTag("ru");
Locale EN = Locale.ENGLISH;
// JShell cuts the middle out of a value longer than 1,000 characters; print shows it whole.
void print(Object text) { System.out.println(text); }
