using System.Diagnostics;
using System.Globalization;
using System.Text.RegularExpressions;
using TankRules.Mechanics.Decks;
using TankRules.Mechanics.Model;

namespace TankRules.Mechanics.Tests;

/// <summary>Runs a deck with ccx, on one thread, and reads its results.</summary>
internal sealed partial class Calculix
{
    private readonly SolidMesh mesh;
    private readonly string[] printed;
    private readonly string[] filed;

    private Calculix(SolidMesh mesh, string[] printed, string[] filed, TimeSpan elapsed, TimeSpan processorTime)
    {
        this.mesh = mesh;
        this.printed = printed;
        this.filed = filed;
        Elapsed = elapsed;
        ProcessorTime = processorTime;
    }

    public static bool IsInstalled =>
        (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .Any(folder => File.Exists(Path.Combine(folder, "ccx")));

    public TimeSpan Elapsed { get; }

    public TimeSpan ProcessorTime { get; }

    public double BucklingFactor =>
        Rows(printed.SkipWhile(line => !line.Contains("B U C K L I N G", StringComparison.Ordinal)), 2)
            .Select(row => row[1])
            .Where(factor => factor > 0)
            .Min();

    public static Calculix Run(CalculixDeck deck) => Run(deck.Text, deck.Mesh);

    /// <summary>The displacements along x that a deck prints, in the order of its nodes.</summary>
    public static double[] PrintedDisplacements(string deck) =>
        [.. Rows(Run(deck, null!).printed, 4).Select(row => row[1])];

    private static Calculix Run(string deck, SolidMesh mesh)
    {
        var folder = Directory.CreateTempSubdirectory("tankrules-ccx-");
        try
        {
            var job = Path.Combine(folder.FullName, "job");
            File.WriteAllText(job + ".inp", deck);

            // The shell's "times" gives the processor time of its children, which .NET forgets once a process has
            // ended.
            var start = new ProcessStartInfo("sh", ["-c", "ccx job; times"])
            {
                WorkingDirectory = folder.FullName,
                RedirectStandardOutput = true,
            };
            start.Environment["OMP_NUM_THREADS"] = "1";
            var clock = Stopwatch.StartNew();
            using var process = Process.Start(start)!;
            var log = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            var elapsed = clock.Elapsed;
            if (
                !log.Contains("Job finished", StringComparison.Ordinal)
                || log.Contains("*ERROR", StringComparison.Ordinal)
            )
            {
                throw new InvalidOperationException("ccx failed:\n" + log[Math.Max(0, log.Length - 1500)..]);
            }

            var seconds = MinutesAndSeconds()
                .Matches(log)
                .TakeLast(2)
                .Sum(time => 60 * Number(time.Groups[1].Value) + Number(time.Groups[2].Value));
            return new(
                mesh,
                File.ReadAllLines(job + ".dat"),
                File.ReadAllLines(job + ".frd"),
                elapsed,
                TimeSpan.FromSeconds(seconds)
            );
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    /// <summary>The outward displacement of the wall's node nearest to a place, and that node's elevation.</summary>
    public (double Outward, double Elevation) Displacement(double arc, double elevation)
    {
        var node = mesh
            .Nodes.Where(node => node is { Body: 0, Through: 0 })
            .MinBy(node => double.Hypot(mesh.Arc(node.Round) - arc, mesh.Elevation(node.Up) - elevation))!;
        var moved = LastBlock("DISP")[node.Number];
        return ((moved[0] * node.X + moved[1] * node.Y) / double.Hypot(node.X, node.Y), mesh.Elevation(node.Up));
    }

    /// <summary>The greatest first principal stress, in the plane of the wall, on either face within a dent.</summary>
    public double SurfaceStress(Dent dent) =>
        PeakStress(dent, node => node.Through == 0 || node.Through == 2 * mesh.Layers);

    public double MembraneStress(Dent dent) => PeakStress(dent, node => node.Through == mesh.Layers);

    /// <summary>
    /// The moment in the first element of a ring, from the hoop stresses at its integration points, and that element's
    /// angle.
    /// </summary>
    public (double Moment, double Angle) RingMoment(int ring)
    {
        var angle = mesh.Arc(1) / mesh.Wall.Radius;
        var points = Rows(printed.SkipWhile(line => !line.Contains($"RING{ring + 1} ", StringComparison.Ordinal)), 8)
            .Take(27)
            .ToArray();

        // A row is element, point, xx, yy, zz, xy, xz, yz. The points count outward first, then round.
        var difference = points
            .Select(
                (point, i) =>
                {
                    var (sin, cos) = Math.SinCos(angle * (1 + (i / 3 % 3 - 1) * Math.Sqrt(0.6)));
                    return (i / 3 % 3 == 1 ? 8 : 5)
                        / 108.0
                        * (i % 3 - 1)
                        * (point[2] * sin * sin + point[3] * cos * cos - 2 * point[5] * sin * cos);
                }
            )
            .Sum();
        var section = mesh.Wall.Rings[ring];
        return (difference * section.Inertia / (SolidMesh.Rectangle(section).Width / 2 * Math.Sqrt(0.6)), angle);
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static IEnumerable<double[]> Rows(IEnumerable<string> lines, int columns) =>
        from line in lines
        let cells = line.Split(' ', StringSplitOptions.RemoveEmptyEntries)
        where cells.Length == columns && cells.All(cell => double.TryParse(cell, CultureInfo.InvariantCulture, out _))
        select Array.ConvertAll(cells, Number);

    [GeneratedRegex(@"(\d+)m([\d.]+)s")]
    private static partial Regex MinutesAndSeconds();

    private double PeakStress(Dent dent, Func<SolidNode, bool> isWanted)
    {
        var stresses = LastBlock("STRESS");
        return mesh
            .Nodes.Where(node =>
                node.Body == 0 && isWanted(node) && dent.Covers(mesh.Arc(node.Round), mesh.Elevation(node.Up))
            )
            .Max(node =>
            {
                // The components are xx, yy, zz, xy, yz, zx. With no stress through the wall, two invariants give the
                // principal stresses.
                var s = stresses[node.Number];
                var trace = s[0] + s[1] + s[2];
                var second = s[0] * s[1] + s[1] * s[2] + s[2] * s[0] - s[3] * s[3] - s[4] * s[4] - s[5] * s[5];
                return trace / 2 + Math.Sqrt(Math.Max(0, trace * trace / 4 - second));
            });
    }

    private Dictionary<int, double[]> LastBlock(string name) =>
        filed
            .Skip(Array.FindLastIndex(filed, line => line.StartsWith(" -4  " + name, StringComparison.Ordinal)))
            .TakeWhile(line => !line.StartsWith(" -3", StringComparison.Ordinal))
            .Where(line => line.StartsWith(" -1", StringComparison.Ordinal))
            .ToDictionary(
                line => (int)Number(line[3..13]),
                line => line[13..].Chunk(12).Select(cell => Number(new(cell))).ToArray()
            );
}
