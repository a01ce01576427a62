using System.Collections.Concurrent;
using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text.Json.Nodes;
using TankRules.Scripting;

// Serves one script. Each request is a line of JSON on standard input: first the script, then the arguments of each
// call. Each reply is a line of JSON on standard output, after a mark that tells it from anything that the script
// writes there.
const string Mark = "tankrules:";
const int StackBytes = 16 << 20;

using var input = new StreamReader(Console.OpenStandardInput());
using var output = new StreamWriter(Console.OpenStandardOutput()) { AutoFlush = true };
using var requests = new BlockingCollection<string>();
Console.SetIn(TextReader.Null);

// Ctrl-C reaches the caller too, which decides what follows.
using var interruption = PosixSignalRegistration.Create(PosixSignal.SIGINT, signal => signal.Cancel = true);
new Thread(Serve, StackBytes) { IsBackground = true }.Start();
while (input.ReadLine() is { } line)
{
    requests.Add(line);
}

// The caller has gone. Nothing that a script left running may keep this process alive.
Process.GetCurrentProcess().Kill();

void Serve()
{
    var source = ScriptSource.From(JsonNode.Parse(requests.Take())!);
    var cache = ScriptCache.OfUser();
    var errors = new JsonArray();
    var image = cache?.Read(source.Key);
    if (image is null)
    {
        image = ScriptCompiler.Compile(source, errors);
        if (image is not null)
        {
            cache?.Write(source.Key, image);
        }
    }

    var script = image is null ? null : new LoadedScript(source, image);
    Reply(new() { ["errors"] = errors });
    while (script is not null)
    {
        Reply(script.Call(JsonNode.Parse(requests.Take())!.AsArray()));
    }
}

void Reply(JsonObject reply) => output.Write($"\n{Mark}{reply.ToJsonString()}\n");
