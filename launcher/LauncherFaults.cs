using TankRules.Language.Text;

namespace TankRules.Launcher;

internal static class LauncherFaults
{
    public static BadInputException NoFullProgram(string path, string cause) =>
        new(
            "TR0014",
            new Phrase("Cannot start '{path}', which this run needs: {cause}.", path, cause),
            "It must lie beside the launcher, and you must be allowed to run it. "
                + "Installing TankRules again puts it back."
        );
}
