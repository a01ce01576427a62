using System.Diagnostics;
using TankRules.Mechanics.Analyses;
using TankRules.Mechanics.Benchmarks;
using TankRules.Mechanics.Decks;
using TankRules.Mechanics.Model;
using TankRules.Mechanics.Tests;

const double WantedRatio = 20;
const long MostMegabytes = 1024;

if (!Calculix.IsInstalled)
{
    Console.Error.WriteLine("ccx is not on the PATH. Install CalculiX (Debian: calculix-ccx).");
    return 2;
}

Console.WriteLine(
    "| Problem | Program | Refinement | Errors | Processor s | Wall s | Ratio, processor | Ratio, wall |"
);
Console.WriteLine("|---|---|---|---|---|---|---|---|");
Race[] races =
[
    DentRace(0.025),
    DentRace(0.0509),
    BucklingRace("Buckling, vacuum", new() { Pressure = -2000 }),
    BucklingRace("Buckling, wind", Tanks.Wind(2500)),
];

// The study runs on the mesh that CalculiX needed, and then both programs run on the default mesh.
var onDefaultMesh = Calculix.Run(CalculixDeck.Filling(Tanks.Dented(0.0509), plastic: false, levels: 1));
bool[] studiesWon =
[
    RaceStudy(races[1].Theirs),
    RaceStudy(new(1, onDefaultMesh.ProcessorTime.TotalSeconds, onDefaultMesh.Elapsed.TotalSeconds, [])),
];

var megabytes = Process.GetCurrentProcess().PeakWorkingSet64 >> 20;
Console.WriteLine($"\nPeak memory of TankRules: {megabytes} MB");
var met =
    races.All(race => race.Theirs.Processor >= WantedRatio * race.Ours.Processor)
    && studiesWon.All(won => won)
    && megabytes < MostMegabytes;
Console.WriteLine(met ? "Every target is met." : "A target is missed.");
return met ? 0 : 1;

static Race DentRace(double depth) =>
    Race.Run(
        $"Dent, {depth * 1000:0.#} mm",
        tolerances: [0.02, 0.05],
        refinement => Compared(DentAnalysis.Fill(Tanks.Dented(depth, refinement: refinement)).Last),
        refinement => CalculixDeck.Filling(Tanks.Dented(depth, refinement: refinement), plastic: false, levels: 1),
        run =>
            [
                run.Displacement(0, Tanks.Dented(depth).Dent.Elevation).Outward,
                run.SurfaceStress(Tanks.Dented(depth).Dent),
            ]
    );

static double[] Compared(DentPoint point) => [point.Rebound, point.SurfaceStress];

static Race BucklingRace(string name, Loads loads) =>
    Race.Run(
        name,
        tolerances: [0.01],
        refinement => [Buckling.Lowest(Tanks.Dome, loads, refinement).Factor],
        refinement => CalculixDeck.Buckling(Tanks.Dome, loads, refinement),
        run => [run.BucklingFactor]
    );

static bool RaceStudy(Timing oneSolve)
{
    var threeSolves = new Timing(oneSolve.Refinement, 3 * oneSolve.Processor, 3 * oneSolve.Wall, []);
    var study = Study(oneSolve.Refinement);
    Race.Print("Three solves of the 50.9 mm dent", "CalculiX", threeSolves, null);
    Race.Print("35 depths, plastic", "TankRules", study, threeSolves);
    return study.Processor < threeSolves.Processor;
}

static Timing Study(double refinement) => Timing.Of(refinement, () =>
    {
        var results = DepthStudy.Run(
            Tanks.Dented(0.078, plastic: true, refinement),
            [.. Enumerable.Range(1, 35).Select(step => step * 0.0078)]
        );
        AnalysisException.Require(
            results.All(trial => trial.Result is { IsComplete: true }),
            "A path of the study did not reach the liquid level."
        );
    });
